//! `sfcc/web`, as a client on the loopback sees it.

use crate::Running;
use nix::sys::signal::Signal;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;

const SITE: &str = r#"
    (require sfcc/web)
    (define (ask question)
      (request-param (send/suspend (lambda (url) `(form ([action ,url]) ,question))) "n"))
    (define (site request)
      (case (string->symbol (request-path request))
        [(/sum) (on-finish (say 'over) `(p ,(~a (+ (string->number (ask "a")) (string->number (ask "b"))))))]
        [(/echo) (response (request-body request))]
        [(/page) `(p ([title ,(request-param request "q")]) ,(request-param request "q") (br))]
        [(/header) (response "" #:headers `(("X-Said" . ,(request-param request "q"))))]
        [(/wait) (say 'waiting) (sleep 1000)]
        [else (car (request-path request)) 'unreached]))"#;

pub struct Client(BufReader<TcpStream>);

pub struct Reply {
    pub status: u16,
    pub head: String,
    pub body: String,
}

impl Client {
    pub fn connect(port: u16) -> Client {
        Client(BufReader::new(TcpStream::connect(("127.0.0.1", port)).unwrap()))
    }

    fn read_head(&mut self) -> String {
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            assert!(self.0.read_line(&mut head).unwrap() > 0, "the connection closed after {head:?}");
        }
        head
    }

    fn send(&mut self, request: &str) -> Reply {
        self.0.get_mut().write_all(request.as_bytes()).unwrap();
        let head = self.read_head();
        let length = head.lines().find_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok());
        let mut body = vec![0; length.filter(|_| !request.starts_with("HEAD")).unwrap_or(0)];
        self.0.read_exact(&mut body).unwrap();
        Reply { status: head[9..12].parse().unwrap(), head, body: String::from_utf8(body).unwrap() }
    }

    pub fn get(&mut self, target: &str) -> Reply {
        self.send(&format!("GET {target} HTTP/1.1\r\nHost: test\r\n\r\n"))
    }

    pub fn post(&mut self, target: &str, form: &str) -> Reply {
        let headers =
            format!("Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {}", form.len());
        self.send(&format!("POST {target} HTTP/1.1\r\nHost: test\r\n{headers}\r\n\r\n{form}"))
    }

    fn is_closed(&mut self) -> bool {
        self.0.read(&mut [0]).unwrap() == 0
    }
}

impl Reply {
    /// Where the page's form goes.
    pub fn action(&self) -> &str {
        self.body.split("action=\"").nth(1).and_then(|rest| rest.split('"').next()).expect(&self.body)
    }
}

fn serve(options: &str) -> (Running, u16) {
    let mut server = Running::program(&format!("{SITE} (serve site #:port 0 #:ready say {options})"));
    let port = server.line().parse().unwrap();
    (server, port)
}

#[test]
fn a_visitor_can_go_back_and_the_dialogue_closes_once() {
    let (mut server, port) = serve("");
    let mut client = Client::connect(port);
    let first = client.get("/sum");
    let second = client.post(first.action(), "n=1");
    assert_eq!(client.post(second.action(), "n=2").body, "<p>3</p>");
    assert_eq!(Client::connect(port).get(&format!("{}?n=5", second.action())).body, "<p>6</p>");
    assert_eq!(client.post(second.action(), "n=five").status, 500);
    let other = client.post(first.action(), "n=10");
    assert_ne!(other.action(), second.action());
    assert_eq!(client.post(other.action(), "n=2").body, "<p>12</p>");
    assert_eq!(client.get(&format!("{}0", first.action())).status, 404);
    server.signal(Signal::SIGTERM);
    assert_eq!(server.end().stdout, "over\n");
}

#[test]
fn a_dialogue_closes_when_its_last_page_expires() {
    let (mut server, port) = serve("#:expiry 0.05");
    let mut client = Client::connect(port);
    let page = client.get("/sum");
    assert_eq!(server.line(), "over");
    assert_eq!(client.post(page.action(), "n=1").status, 404);
    server.signal(Signal::SIGTERM);
    assert_eq!(server.end().stdout, "");
}

#[test]
fn text_is_escaped_and_a_handlers_error_is_only_a_500() {
    let (mut server, port) = serve("");
    let mut client = Client::connect(port);
    assert_eq!(
        client.get("/page?q=%3Cb%3E%22%26+%C3%A9").body,
        r#"<p title="&lt;b&gt;&quot;&amp; é">&lt;b&gt;&quot;&amp; é<br></p>"#
    );
    assert!(client.get("/header?q=fine").head.contains("X-Said: fine\r\n"));
    let refused = client.get("/header?q=a%0D%0ASet-Cookie:+b");
    assert!(refused.status == 500 && !refused.head.contains("Cookie"));
    assert_eq!(client.get("/other").status, 500);
    assert_eq!(client.post("/echo", "still here").body, "still here");
    server.signal(Signal::SIGINT);
    let log = server.end().stderr;
    assert!(
        log.contains("line break") && log.contains("car: expected a pair") && log.contains("in site"),
        "{log}"
    );
}

#[test]
fn bodies_and_connections_follow_the_protocol() {
    let (_server, port) = serve("");
    let mut client = Client::connect(port);
    let chunked = "POST /echo HTTP/1.1\r\nHost: t\r\nTransfer-Encoding: chunked\r\n\r\n3;x\r\nabc\r\n2\r\nde\r\n0\r\nA: b\r\n\r\n";
    assert_eq!(client.send(chunked).body, "abcde");
    let announced = "POST /echo HTTP/1.1\r\nHost: t\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n";
    assert_eq!((client.send(announced).status, &*client.send("ok").body), (100, "ok"));
    assert!(client.send("HEAD /page?q=x HTTP/1.1\r\nHost: t\r\n\r\n").head.contains("Content-Length: 22"));
    let two = "GET /page?q=1 HTTP/1.1\r\nHost: t\r\n\r\nGET /page?q=2 HTTP/1.0\r\n\r\n";
    assert!(client.send(two).body.contains('1') && client.send("").body.contains('2') && client.is_closed());
}

#[test]
fn a_request_past_a_limit_or_malformed_is_refused_at_once() {
    let (_server, port) = serve("#:max-head-bytes 200 #:max-headers 3 #:max-body-bytes 10");
    let post = |rest: &str| format!("POST /echo HTTP/1.1\r\nHost: t\r\n{rest}");
    for (request, status) in [
        ("\x16\x03\x01 hello".into(), 400),
        ("GET / HTTP/1.1\r\n\r\n".into(), 400),
        ("GET nowhere HTTP/1.1\r\nHost: t\r\n\r\n".into(), 400),
        (format!("GET /{}", "a".repeat(100_000)), 414),
        (post(&format!("A: {}", "a".repeat(300))), 431),
        (post("A: 1\r\nB: 2\r\nC: 3\r\n\r\n"), 431),
        (post("Content-Length: 11\r\n\r\n"), 413),
        (post("Content-Length: -1\r\n\r\n"), 400),
        (post("Content-Length: 1\r\nContent-Length: 2\r\n\r\n"), 400),
        (post("Content-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n"), 400),
        (post("Transfer-Encoding: chunked\r\n\r\nffffffffffffffffff\r\n"), 413),
        (post("Transfer-Encoding: chunked\r\n\r\nzz\r\n"), 400),
    ] {
        let mut client = Client::connect(port);
        assert_eq!(client.send(&request).status, status, "for {request:.60?}");
        assert!(client.is_closed());
    }
}

#[test]
fn silence_and_crowds_have_limits() {
    let (_server, port) = serve("#:idle-seconds 0.05");
    assert_eq!(Client::connect(port).send("GET / HT").status, 408);

    let (mut server, port) = serve("#:max-connections 2 #:max-pages 1");
    let (mut one, mut other) = (Client::connect(port), Client::connect(port));
    assert_eq!((one.get("/sum").status, one.get("/sum").status, &*server.line()), (200, 503, "over"));
    other.0.get_mut().write_all(b"GET /wait HTTP/1.1\r\nHost: t\r\n\r\n").unwrap();
    assert_eq!(server.line(), "waiting");
    assert_eq!(Client::connect(port).get("/echo").status, 503);
    assert_eq!(one.post("/echo", "on").body, "on");
}
