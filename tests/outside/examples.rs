//! The examples that need someone to talk to.

use crate::web::Client;
use crate::{Running, support};
use nix::sys::signal::Signal;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpStream;

/// Starts an example on a port of the system's choosing, which ends its first line.
fn start(name: &str) -> (Running, u16) {
    let mut server =
        Running::start(support::sfcc().arg(support::root().join("docs/examples").join(name)).arg("0"));
    let port = server.line().rsplit([' ', ':']).next().unwrap().parse().unwrap();
    (server, port)
}

#[test]
fn the_chat_server_says_goodbye_on_ctrl_c() {
    let (mut server, port) = start("chat.scm");
    let join = |name: &str| {
        let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
        writeln!(stream, "{name}").unwrap();
        let mut lines = BufReader::new(stream.try_clone().unwrap()).lines().map(Result::unwrap);
        assert_eq!(
            [lines.next().unwrap(), lines.next().unwrap()],
            ["Your name?".into(), format!("* {name} is here")]
        );
        (stream, lines)
    };
    let ((_first, mut first_hears), (mut second, mut second_hears)) = (join("red"), join("blue"));
    writeln!(second, "hello").unwrap();
    assert_eq!(first_hears.by_ref().take(2).collect::<Vec<_>>(), ["* blue is here", "blue: hello"]);
    assert_eq!(second_hears.next().unwrap(), "blue: hello");
    server.signal(Signal::SIGINT);
    assert_eq!([first_hears.last().unwrap(), second_hears.last().unwrap()], ["* goodbye"; 2]);
    let ended = server.end();
    assert_eq!((&*ended.stdout, &*ended.stderr), ("closed\n", ""));
}

#[test]
fn the_order_form_takes_its_pages_in_any_order() {
    let (mut server, port) = start("order-form.scm");
    let mut client = Client::connect(port);
    let item = client.get("/");
    let count = client.post(item.action(), "answer=tea");
    let again = client.post(count.action(), "answer=lots");
    assert!(again.body.contains("whole number"));
    assert!(client.post(again.action(), "answer=2").body.contains("2 × tea"));
    let count = client.post(item.action(), "answer=%3Cjam%3E");
    assert!(client.post(count.action(), "answer=3").body.contains("3 × &lt;jam&gt;"));
    server.signal(Signal::SIGINT);
    assert_eq!(server.end().stdout, "visit 1 is over, with 2 orders\n");
}
