//! The hub and its store, with no sockets and with time in hand.

use hindsight_class::hub::{Event, Hub, Line, LineId, Opened, Views};
use hindsight_class::limits;
use hindsight_core::activities::classroom::protocol::{Invitation, Request};
use serde_json::{Value, json};
use std::path::PathBuf;
use tokio::sync::oneshot;

const DAY: f64 = 86_400_000.0;

struct Class {
    hub: Hub,
    now: f64,
}

struct Screen(LineId, Views);

impl Screen {
    fn sees(&self) -> Value {
        serde_json::from_str(&self.1.borrow()).unwrap()
    }

    fn is_closed_for(&self, cause: &str) -> bool {
        self.sees()["reason"].as_str().is_some_and(|reason| reason.contains(cause))
            && self.1.has_changed().is_err()
    }
}

fn empty_folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = std::fs::remove_dir_all(&folder);
    folder
}

fn plan(format: &str) -> Value {
    json!({ "format": format, "game": { "version": 1, "problem": "paging" }, "options": { "turns": "5" } })
}

impl Class {
    fn resume(folder: &std::path::Path, now: f64) -> Self {
        Self { hub: Hub::resume(folder, 7, now).unwrap(), now }
    }

    fn step(&mut self, event: Option<Event>) {
        self.hub.step(Vec::from_iter(event), self.now).unwrap();
    }

    fn open(&mut self) -> hindsight_core::Result<Opened> {
        let (answer, mut answered) = oneshot::channel();
        self.step(Some(Event::Open { plan: serde_json::from_value(plan("vote")).unwrap(), answer }));
        answered.try_recv().unwrap()
    }

    fn csv(&mut self, code: &str, secret: &str) -> hindsight_core::Result<String> {
        let (answer, mut answered) = oneshot::channel();
        self.step(Some(Event::Results { code: code.into(), secret: secret.into(), answer }));
        answered.try_recv().unwrap()
    }

    fn connect(&mut self, event: impl FnOnce(Line) -> Event) -> Screen {
        let (line, views) = Line::new();
        let screen = Screen(line.id, views);
        self.step(Some(event(line)));
        screen
    }

    fn host(&mut self, code: &str, secret: &str) -> Screen {
        let blank = String::new;
        let invitation = Invitation {
            code: code.into(),
            address: blank(),
            qr_size: 0,
            qr_path: blank(),
            warning: blank(),
        };
        self.connect(|line| Event::Host { line, secret: secret.into(), invitation })
    }

    fn join(&mut self, code: &str, phone: usize, name: Option<&str>) -> Screen {
        let (key, name) = (format!("{phone:032}"), name.map(str::to_owned));
        self.connect(|line| Event::Join { line, code: code.into(), key, name })
    }

    fn order(&mut self, screen: &Screen, order: Value) {
        self.step(Some(Event::Request {
            id: screen.0,
            request: Request::Order(serde_json::from_value(order).unwrap()),
        }));
    }

    fn choose(&mut self, screen: &Screen, choices: &str) {
        for choice in choices.split(' ') {
            let question = screen.sees()["view"]["question"].as_str().unwrap().to_owned();
            self.step(Some(Event::Request {
                id: screen.0,
                request: Request::Choose { question, choice: choice.into() },
            }));
        }
    }
}

#[test]
fn only_the_secret_controls_a_room() {
    let mut class = Class::resume(&empty_folder("secret"), 0.0);
    let (room, other) = (class.open().unwrap(), class.open().unwrap());
    for wrong in ["", &other.secret, &room.secret[1..]] {
        assert!(class.host(&room.code, wrong).is_closed_for("Only the browser"));
        assert!(class.csv(&room.code, wrong).is_err());
    }
    let projector = class.host(&room.code, &room.secret);
    let phone = class.join(&room.code.to_lowercase(), 1, Some("Ada"));
    class.order(&phone, json!({ "lock": true }));
    assert_eq!(phone.sees()["receipt"], json!({ "heard": 2, "refusal": "Only the lecturer can do that." }));
    assert_eq!(projector.sees()["view"]["locked"], false);
    assert!(!format!("{}{}", projector.sees(), phone.sees()).contains(&room.secret));
}

#[test]
fn a_key_is_one_player_through_a_lock_until_it_is_removed() {
    let mut class = Class::resume(&empty_folder("keys"), 0.0);
    let Opened { code, secret } = class.open().unwrap();
    let projector = class.host(&code, &secret);
    assert_eq!(class.join(&code, 1, None).sees(), json!({ "kind": "stranger", "refusal": "" }));
    let first = class.join(&code, 1, Some("Ada"));
    class.order(&projector, json!({ "lock": true }));
    assert!(class.join(&code, 2, Some("Bo")).sees()["refusal"].as_str().unwrap().contains("locked"));
    let later: Vec<_> =
        (0..limits::CONNECTIONS_PER_PLAYER).map(|_| class.join(&code, 1, Some("Eve"))).collect();
    assert!(
        first.is_closed_for("too many") && later.iter().all(|phone| phone.sees()["view"]["name"] == "Ada")
    );
    assert_eq!(projector.sees()["online"], 1);
    class.order(&projector, json!({ "remove": 0 }));
    assert!(later[0].is_closed_for("removed") && class.join(&code, 1, Some("Ada")).is_closed_for("removed"));
}

#[test]
fn results_outlive_a_restart_and_match_the_frozen_file() {
    let folder = empty_folder("results");
    let mut class = Class::resume(&folder, 0.0);
    let Opened { code, secret } = class.open().unwrap();
    let projector = class.host(&code, &secret);
    let phones = [(1, "Zoë, \"Z\""), (2, "=1+1")].map(|(key, name)| class.join(&code, key, Some(name)));
    class.order(&projector, json!({ "cue": "next" }));
    class.choose(&phones[0], "B");
    class.order(&projector, json!({ "cue": "next" }));
    class.order(&projector, json!({ "prepare": plan("race") }));
    class.order(&projector, json!({ "cue": "next" }));
    class.choose(&phones[1], "A B C D A");
    class.choose(&phones[0], "A B");
    drop(class);
    let csv = Class::resume(&folder, 1.0).csv(&code, &secret).unwrap();
    let frozen = include_str!("../../../tests/frozen/class-results-v1.csv");
    assert_eq!(csv.lines().collect::<Vec<_>>(), frozen.lines().collect::<Vec<_>>());
}

#[test]
fn resumes_rooms_saved_by_the_first_release_and_leaves_later_ones_alone() {
    let folder = empty_folder("frozen");
    let store = |rooms: &Value| {
        std::fs::create_dir_all(&folder).unwrap();
        let database = redb::Database::create(folder.join("rooms.redb")).unwrap();
        let writing = database.begin_write().unwrap();
        for (code, room) in rooms.as_object().unwrap() {
            let mut table = writing.open_table(redb::TableDefinition::<&str, &str>::new("rooms")).unwrap();
            table.insert(code.as_str(), room.to_string().as_str()).unwrap();
        }
        writing.commit().unwrap();
    };
    store(&serde_json::from_str(include_str!("../../../tests/frozen/class-rooms-v1.json")).unwrap());
    let mut class = Class::resume(&folder, 0.0);
    let voter = class.join("BCDF", 1, None).sees()["view"].clone();
    assert_eq!(
        [&voter["name"], &voter["progress"], &voter["vote"]],
        [&json!("Ada"), &json!("Move 2 of 5"), &json!(3)]
    );
    assert_eq!(
        class.join("GHJK", 1, None).sees()["view"]["status"],
        "5 against 4: ratio 1.25. Place 1 of 1 so far."
    );
    assert!(Hub::resume(&folder, 7, 0.0).err().unwrap().to_string().contains("other server"));
    drop(class);
    store(&json!({ "LMNP": { "version": 2 } }));
    assert!(Hub::resume(&folder, 7, 0.0).err().unwrap().to_string().contains("format 2"));
}

#[test]
fn a_room_expires_a_week_after_its_last_change() {
    let folder = empty_folder("expiry");
    let mut class = Class::resume(&folder, 0.0);
    let (idle, busy) = (class.open().unwrap(), class.open().unwrap());
    let projector = class.host(&idle.code, &idle.secret);
    class.now = 6.0 * DAY;
    class.join(&busy.code, 1, Some("Ada"));
    class.now = 7.1 * DAY;
    class.step(None);
    assert!(projector.is_closed_for("expired"));
    drop(class);
    let mut class = Class::resume(&folder, 0.0);
    assert!(
        class.join(&idle.code, 1, None).is_closed_for("no room")
            && class.csv(&busy.code, &busy.secret).is_ok()
    );
}

#[test]
fn a_full_server_gives_up_only_a_room_that_nobody_joined() {
    let mut class = Class::resume(&empty_folder("full"), 0.0);
    let rooms: Vec<_> = (0..limits::ROOMS).map(|_| class.open().unwrap()).collect();
    let join = |room: &Opened| Event::Join {
        line: Line::new().0,
        code: room.code.clone(),
        key: "k".repeat(16),
        name: Some("Ada".into()),
    };
    class.hub.step(rooms[1..].iter().map(join).collect(), 0.0).unwrap();
    let newest = class.open().unwrap();
    assert!(class.csv(&rooms[0].code, &rooms[0].secret).is_err());
    class.step(Some(join(&newest)));
    assert!(class.open().unwrap_err().message.contains("at most 100 rooms"));
}
