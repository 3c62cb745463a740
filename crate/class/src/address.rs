//! Where the server is reached, and which pages may talk to it.

use axum::http::Uri;
use hindsight_core::activities::classroom::protocol::Invitation;
use hindsight_core::activities::export::Qr;
use std::net::{IpAddr, SocketAddr};
use std::str::FromStr;

const MAX_URL_BYTES: usize = 200;
/// Interfaces of containers, virtual machines and tunnels, which no phone is on. Unix names begin so.
const VIRTUAL_PREFIXES: [&str; 11] =
    ["docker", "br-", "bridge", "veth", "virbr", "vbox", "tun", "utun", "tap", "wg", "zt"];
/// Windows names an adapter in words, which may stand anywhere.
const VIRTUAL_WORDS: [&str; 8] =
    ["vmnet", "vmware", "virtualbox", "vpn", "tailscale", "wireguard", "zerotier", "bluetooth"];

/// The address in front of the server.
#[derive(Debug, Clone, PartialEq)]
pub struct PublicUrl {
    /// As a browser spells it: in lower case, and without its scheme's own port.
    origin: String,
    /// Ends in a slash.
    path: String,
}

impl FromStr for PublicUrl {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const WRONG: &str =
            "give a whole address, such as https://example.edu/hindsight/ or http://10.0.0.5:8090";
        let uri: Uri = text.trim().parse().map_err(|_| WRONG)?;
        let (Some(scheme @ ("http" | "https")), Some(authority)) = (uri.scheme_str(), uri.authority()) else {
            return Err(WRONG);
        };
        if text.len() > MAX_URL_BYTES || text.contains(['?', '#', '@']) {
            return Err(
                "the address may have a path, but no query, fragment or user, and at most 200 characters",
            );
        }
        let own_port = if scheme == "https" { ":443" } else { ":80" };
        let authority = authority.as_str().to_ascii_lowercase();
        let origin = format!("{scheme}://{}", authority.strip_suffix(own_port).unwrap_or(&authority));
        Ok(Self { origin, path: format!("{}/", uri.path().trim_end_matches('/')) })
    }
}

pub struct Addresses {
    pub bound: SocketAddr,
    pub public: Option<PublicUrl>,
}

impl Addresses {
    /// Whether a page from `origin` is one of ours. `host` is the request's Host header.
    pub fn allows(&self, origin: &str, host: &str) -> bool {
        let is_public = self.public.as_ref().is_some_and(|public| public.origin == origin);
        let is_same = origin.strip_prefix("http://").is_some_and(|own| own.eq_ignore_ascii_case(host));
        is_public || (is_same && is_local_name(host))
    }

    /// Whether pages served under this Host header could work.
    pub fn knows(&self, host: &str) -> bool {
        self.public.is_some() || is_local_name(host)
    }

    pub fn for_lecturer(&self) -> String {
        match self.bound.ip().is_unspecified() {
            true => format!("http://localhost:{}/", self.bound.port()),
            false => format!("http://{}/", self.bound),
        }
    }

    /// `host` is how the projector reached the server, which phones can copy unless it is loopback.
    pub fn for_students(&self, host: Option<&str>) -> String {
        if let Some(PublicUrl { origin, path }) = &self.public {
            return format!("{origin}{path}");
        }
        if let Some(host) = host.filter(|host| name_in(host).parse().is_ok_and(is_reachable)) {
            return format!("http://{host}/");
        }
        let on_network = self.bound.ip().is_unspecified().then(network_address).flatten();
        on_network.map_or(self.for_lecturer(), |ip| format!("http://{ip}:{}/", self.bound.port()))
    }

    /// It is made anew for each projector, since a laptop's address changes with its network.
    pub fn invitation(&self, code: &str, host: &str) -> Invitation {
        let address = format!("{}join", self.for_students(Some(host)));
        let qr = Qr::of(&format!("{address}?room={code}")).expect("an address is short enough");
        let is_loopback = ["//localhost", "//127.", "//[::1]"].iter().any(|start| address.contains(start));
        let warning = "Phones cannot reach this address: the server is not on a network.";
        Invitation {
            code: code.to_owned(),
            address,
            qr_size: qr.size,
            qr_path: qr.path,
            warning: if is_loopback { warning.to_owned() } else { String::new() },
        }
    }
}

/// A Host header without its port or brackets.
fn name_in(host: &str) -> &str {
    match host.strip_prefix('[') {
        Some(rest) => rest.split(']').next().unwrap_or(rest),
        None => host.split(':').next().unwrap_or(host),
    }
}

/// A name that no outsider's DNS can point at this server, as a rebinding page would need to.
fn is_local_name(host: &str) -> bool {
    let name = name_in(host).to_ascii_lowercase();
    let is_plain = Uri::from_str(&format!("http://{host}")).is_ok() && host.len() <= MAX_URL_BYTES;
    is_plain && (name.parse::<IpAddr>().is_ok() || !name.contains('.') || name.ends_with(".local"))
}

fn is_reachable(ip: IpAddr) -> bool {
    !ip.is_loopback() && !ip.is_unspecified()
}

fn network_address() -> Option<IpAddr> {
    let interfaces = if_addrs::get_if_addrs().ok()?;
    let usable = interfaces.iter().filter(|interface| {
        interface.ip().is_ipv4() && is_reachable(interface.ip()) && !interface.is_link_local()
    });
    usable.min_by_key(|interface| is_virtual(&interface.name)).map(|interface| interface.ip())
}

fn is_virtual(interface: &str) -> bool {
    let name = interface.to_lowercase();
    VIRTUAL_PREFIXES.iter().any(|start| name.starts_with(start))
        || VIRTUAL_WORDS.iter().any(|word| name.contains(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn behind(public: Option<&str>) -> Addresses {
        Addresses { bound: "127.0.0.1:8090".parse().unwrap(), public: public.map(|url| url.parse().unwrap()) }
    }

    #[test]
    fn allows_only_its_own_pages() {
        for host in ["localhost:8090", "192.168.1.5:8090", "[::1]:8090", "laptop.local:8090", "laptop"] {
            assert!(behind(None).allows(&format!("http://{host}"), host), "{host}");
        }
        for (origin, host) in [
            ("http://other.example", "192.168.1.5:8090"),
            ("http://192.168.1.5:9000", "192.168.1.5:8090"),
            ("http://rebound.example:8090", "rebound.example:8090"),
            ("null", "localhost:8090"),
            ("", "localhost:8090"),
        ] {
            assert!(!behind(None).allows(origin, host), "{origin}");
        }
        let proxied = behind(Some("https://Class.Example:443/hindsight"));
        assert!(proxied.allows("https://class.example", "127.0.0.1:8090"));
        assert!(!proxied.allows("http://class.example", "class.example"));
        assert!(!proxied.allows("https://class.example.other.example", "127.0.0.1:8090"));
    }

    #[test]
    fn invites_to_an_address_that_phones_can_reach() {
        let proxied = behind(Some("https://class.example/hindsight")).invitation("BCDF", "localhost:8090");
        assert_eq!((&*proxied.address, &*proxied.warning), ("https://class.example/hindsight/join", ""));
        assert_eq!(
            behind(None).invitation("BCDF", "192.168.1.5:8090").address,
            "http://192.168.1.5:8090/join"
        );
        assert!(behind(None).invitation("BCDF", "localhost:8090").warning.contains("cannot reach"));
    }

    #[test]
    fn knows_virtual_adapters_by_the_names_of_every_system() {
        let unix = ["docker0", "br-1a2b", "vboxnet0", "utun3", "tailscale0", "wg0", "bridge100"];
        let windows = [
            "vEthernet (WSL)",
            "VMware Network Adapter VMnet8",
            "VirtualBox Host-Only Network",
            "Tailscale",
            "OpenVPN Wintun",
            "ZeroTier One [8056c2e21c000001]",
            "Bluetooth Network Connection",
        ];
        unix.iter().chain(&windows).for_each(|name| assert!(is_virtual(name), "{name}"));
        for name in ["eth0", "wlp3s0", "en0", "Wi-Fi", "WLAN", "Ethernet 2", "Local Area Connection* 10"] {
            assert!(!is_virtual(name), "{name}");
        }
    }

    #[test]
    fn refuses_a_public_address_that_is_not_whole() {
        for text in ["class.example", "ftp://class.example", "https://class.example/?a", "/join", ""] {
            assert!(text.parse::<PublicUrl>().is_err(), "{text}");
        }
    }
}
