//! Every room, on one thread: apply a batch of events, commit it, and only then answer.

mod hosted;
mod line;
mod screen;

pub use line::{Line, LineId, Views, json};

use crate::store::{Change, Store};
use crate::{Fatal, limits, now, secrets};
use hindsight_core::activities::classroom::protocol::{Invitation, Reply, Request};
use hindsight_core::activities::classroom::{ClassPlan, Moment, Room};
use hindsight_core::error::quoted;
use hindsight_core::{Error, Result, refuse};
use hosted::Hosted;
use serde::Serialize;
use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;
use tokio::sync::{mpsc, oneshot};
use tokio::time::{Instant, sleep_until, timeout};

/// Batches start at least this far apart, so that a rush of votes shares its commits and tallies.
const BATCH_GAP: Duration = Duration::from_millis(10);
/// How often timers are looked at when nothing happens.
const IDLE_GAP: Duration = Duration::from_millis(100);
const QUEUE: usize = 4096;
const DAY_MS: f64 = 86_400_000.0;

/// What connections ask of the hub.
pub enum Event {
    Open { plan: ClassPlan, answer: oneshot::Sender<Result<Opened>> },
    Results { code: String, secret: String, answer: oneshot::Sender<Result<String>> },
    Join { line: Line, code: String, key: String, name: Option<String> },
    Host { line: Line, secret: String, invitation: Invitation },
    Request { id: LineId, request: Request },
}

/// A new room, as its lecturer is told of it.
#[derive(Debug, Serialize)]
pub struct Opened {
    pub code: String,
    pub secret: String,
}

pub struct Hub {
    store: Store,
    rooms: BTreeMap<String, Hosted>,
    keep_ms: f64,
    /// What the batch in hand has to commit.
    changes: Vec<Change>,
}

impl Hub {
    /// Takes up the rooms in a data folder. It changes nothing there if one cannot be read.
    pub fn resume(folder: &Path, keep_days: u32, now: f64) -> std::result::Result<Self, Fatal> {
        let read = || -> std::result::Result<Self, Fatal> {
            let (store, mut rooms) = (Store::open(folder)?, BTreeMap::new());
            for stored in store.load()? {
                rooms.insert(stored.code.clone(), Hosted::resume(stored, now)?);
            }
            Ok(Self { store, rooms, keep_ms: f64::from(keep_days) * DAY_MS, changes: Vec::new() })
        };
        let advice = "Stop any other server that uses it, or choose another with --data.";
        read().map_err(|cause| {
            format!("Cannot use the data folder {}: {cause}\n{advice}", folder.display()).into()
        })
    }

    /// Runs on a thread of its own, since commits block. It stops rather than acknowledge what it cannot save.
    pub fn spawn(mut self) -> (mpsc::Sender<Event>, oneshot::Receiver<Fatal>) {
        let ((events, mut inbox), (stop, stopped)) = (mpsc::channel(QUEUE), oneshot::channel());
        let mut run = async move || -> std::result::Result<(), Fatal> {
            while !inbox.is_closed() {
                let mut batch = Vec::new();
                _ = timeout(IDLE_GAP, inbox.recv_many(&mut batch, QUEUE)).await;
                let started = Instant::now();
                self.step(batch, now())
                    .map_err(|cause| format!("Cannot save to the data folder: {cause}"))?;
                sleep_until(started + BATCH_GAP).await;
            }
            Ok(())
        };
        std::thread::spawn(move || {
            let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build();
            if let Err(cause) = runtime.map_err(Fatal::from).and_then(|runtime| runtime.block_on(run())) {
                _ = stop.send(cause);
            }
        });
        (events, stopped)
    }

    /// Deals with a batch that came at the time `now`.
    pub fn step(&mut self, batch: Vec<Event>, now: f64) -> std::result::Result<(), Fatal> {
        let moment = || Moment { now, seed: secrets::seed() };
        let expired = self.rooms.iter().filter(|(_, hosted)| hosted.touched() + self.keep_ms < now);
        for code in expired.map(|(code, _)| code.clone()).collect::<Vec<_>>() {
            self.forget(code);
        }
        let (mut openings, mut downloads) = (Vec::new(), Vec::new());
        for event in batch {
            match event {
                Event::Open { plan, answer } => openings.push((answer, self.open(plan, now))),
                Event::Results { code, secret, answer } => {
                    downloads.push((answer, self.controlled(&code, &secret).and_then(|hosted| hosted.csv())));
                }
                Event::Join { line, code, key, name } => match self.room(&code) {
                    Ok(hosted) => hosted.join(line, key, name.as_deref(), now),
                    Err(error) => line.tell(&Reply::Closed { reason: error.message }),
                },
                Event::Host { line, secret, invitation } => {
                    match self.controlled(&invitation.code, &secret) {
                        Ok(hosted) => hosted.host(line, invitation),
                        Err(error) => line.tell(&Reply::Closed { reason: error.message }),
                    }
                }
                Event::Request { id, request } => {
                    if let Some(hosted) = self.rooms.values_mut().find(|hosted| hosted.holds(id)) {
                        hosted.request(id, &request, moment());
                    }
                }
            }
        }
        for (code, hosted) in &mut self.rooms {
            hosted.tick(moment());
            hosted.save(code, &mut self.changes);
        }
        if !self.changes.is_empty() {
            self.store.commit(&std::mem::take(&mut self.changes))?;
        }
        openings.into_iter().for_each(|(answer, opened)| _ = answer.send(opened));
        downloads.into_iter().for_each(|(answer, csv)| _ = answer.send(csv));
        for hosted in self.rooms.values_mut() {
            if let Err(error) = hosted.publish(now) {
                hosted.dismiss(&error.message);
            }
        }
        Ok(())
    }

    fn open(&mut self, plan: ClassPlan, now: f64) -> Result<Opened> {
        let hosted = Hosted::new(Room::open(plan)?, now);
        if self.rooms.len() >= limits::ROOMS {
            let unused = self.rooms.iter().filter(|(_, hosted)| hosted.is_unused());
            let Some((code, _)) = unused.min_by(|(_, a), (_, b)| a.touched().total_cmp(&b.touched())) else {
                refuse!("This server holds at most {} rooms, and all are in use.", limits::ROOMS);
            };
            self.forget(code.clone());
        }
        let mut code = secrets::room_code();
        while self.rooms.contains_key(&code) {
            code = secrets::room_code();
        }
        let opened = Opened { code: code.clone(), secret: hosted.secret().to_owned() };
        self.rooms.insert(code, hosted);
        Ok(opened)
    }

    fn forget(&mut self, code: String) {
        if let Some(mut hosted) = self.rooms.remove(&code) {
            hosted.dismiss("This room has expired.");
        }
        self.changes.push(Change::Forget { code });
    }

    fn room(&mut self, code: &str) -> Result<&mut Hosted> {
        let code = secrets::read_code(code);
        let missing = || {
            Error::new(format!(
                "There is no room {}: the code is wrong, or the room has expired.",
                quoted(&code)
            ))
        };
        self.rooms.get_mut(&code).ok_or_else(missing)
    }

    fn controlled(&mut self, code: &str, secret: &str) -> Result<&mut Hosted> {
        let hosted = self.room(code)?;
        hosted.check_secret(secret)?;
        Ok(hosted)
    }
}
