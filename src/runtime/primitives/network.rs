//! TCP, and looking up the names of hosts. These reach outside the machine.

use super::waiting::token_list;
use crate::base::system_error;
use crate::data::heap::{Foreign, Value};
use crate::machine::{Context, ErrorKind, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{self, Descriptor, Interest, Nature, Poller, Port};
use socket2::{Domain, SockRef, Socket, Type};
use std::cell::RefCell;
use std::io;
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::os::unix::net::UnixStream;
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Starts to look up a host's addresses, on a thread of the system's unless the name is one.
    "(%start-lookup host)" => start_lookup,
    /// Waits for a lookup, and gives a list of the addresses as strings.
    "(%finish-lookup lookup)" => |cx, args| {
        let lookup = args[0].expect("a lookup", Value::as_foreign::<Lookup>)?;
        let addresses = loop {
            match (lookup.answer.try_recv(), &lookup.ending) {
                (Ok(answer), _) => break answer,
                (Err(mpsc::TryRecvError::Empty), Some(ending)) => wait(cx, &[ending], Interest::Reading, args)?,
                (Err(_), _) => break Err(io::ErrorKind::NotFound.into()),
            }
        };
        let addresses = addresses.map_err(|error| failure("find the host", &lookup.host, &error))?;
        let texts: Vec<Value> = addresses.iter().map(|address| cx.heap.string(&address.to_string())).collect();
        Ok(cx.heap.list(&texts))
    },
    /// A listener on each of the addresses that the system has.
    "(%tcp-listen addresses port backlog reuse?)" => listen,
    /// Stops listening, unless that has been done, and says whether it had not.
    "(%tcp-close listener)" => |_, args| {
        let sockets = args[0].expect("a TCP listener", Value::as_foreign::<Listener>)?.0.take();
        sockets.iter().for_each(|socket| socket.wake(Interest::Reading));
        Ok((!sockets.is_empty()).into())
    },
    /// Whether a listener is closed, or has a connection waiting.
    "(%tcp-ready? listener)" => |_, args| {
        let sockets = args[0].expect("a TCP listener", Value::as_foreign::<Listener>)?.0.borrow();
        Ok((sockets.is_empty() || sockets.iter().any(|socket| socket.is_ready(Interest::Reading))).into())
    },
    /// What the poller will name when a connection comes.
    "(%tcp-tokens listener)" => |cx, args| {
        let tokens: Result<Vec<_>, _> = sockets_of(args[0])?.iter().map(|socket| socket.token(Interest::Reading)).collect();
        Ok(token_list(cx, &tokens?))
    },
    /// Waits for a connection, and gives a pair of its two ports.
    "(%tcp-accept listener)" => accept,
    /// Starts to connect, from a local address or `#f`, and gives a pair of the connection's two ports.
    "(%tcp-connect address port local-address local-port)" => connect,
    /// Waits until the connection that has this output port is made.
    "(%tcp-connected port)" => |cx, args| {
        let socket = socket_of(args[0])?;
        while !socket.is_ready(Interest::Writing) {
            wait(cx, &[&socket], Interest::Writing, args)?;
        }
        let error = SockRef::from(socket.file()).take_error().unwrap_or_else(Some);
        error.map_or(Ok(Value::VOID), |error| Err(failure("connect to", &socket.name, &error)))
    },
    /// Whether the value is an open port of a TCP connection.
    "(tcp-port? value)" => |_, args| Ok(socket_of(args[0]).is_ok().into()),
    /// A list of the local address and port, and the peer's.
    "(%tcp-addresses port-or-listener)" => |cx, args| {
        let is_listener = args[0].as_foreign::<Listener>().is_some();
        let socket = if is_listener { sockets_of(args[0])?.remove(0) } else { socket_of(args[0])? };
        let (view, nobody) = (SockRef::from(socket.file()), SocketAddr::from(([0; 4], 0)));
        let mut parts = Vec::new();
        for end in [view.local_addr(), if is_listener { Ok(nobody.into()) } else { view.peer_addr() }] {
            let end = end.map_err(|error| socket.fault("find the address of", &error))?.as_socket().unwrap_or(nobody);
            parts.extend([cx.heap.string(&end.ip().to_string()), usize::from(end.port()).into()]);
        }
        Ok(cx.heap.list(&parts))
    },
};

/// It has no sockets once it is closed.
struct Listener(RefCell<Vec<Rc<Descriptor>>>);

struct Lookup {
    host: String,
    answer: Receiver<io::Result<Vec<IpAddr>>>,
    /// What becomes readable when the helper thread has answered.
    ending: Option<Rc<Descriptor>>,
}

impl Foreign for Listener {
    fn type_name(&self) -> &'static str {
        "tcp-listener"
    }
}

impl Foreign for Lookup {
    fn type_name(&self) -> &'static str {
        "lookup"
    }
}

fn failure(action: &str, subject: impl std::fmt::Display, error: &io::Error) -> Fault {
    Fault::of_network(format!("cannot {action} {subject}: {}", system_error::reason(error)), error)
}

fn wait(cx: &mut Context, sockets: &[&Descriptor], interest: Interest, args: &[Value]) -> Result<(), Fault> {
    Descriptor::await_any(sockets, interest).map_err(|fault| port::and_retry(cx, fault, Value::FALSE, args))
}

fn sockets_of(listener: Value) -> Result<Vec<Rc<Descriptor>>, Fault> {
    let sockets = listener.expect("a TCP listener", Value::as_foreign::<Listener>)?.0.borrow().clone();
    if sockets.is_empty() {
        Err(Fault::new(ErrorKind::Network, "the listener is closed"))
    } else {
        Ok(sockets)
    }
}

fn socket_of(port: Value) -> Result<Rc<Descriptor>, Fault> {
    let is_socket = |descriptor: &Rc<Descriptor>| descriptor.nature() == Nature::Socket;
    port.expect("an open TCP port", |port| port.as_foreign::<Port>()?.descriptor().filter(is_socket))
}

fn expect_address(host: Value, port: Value) -> Result<SocketAddr, Fault> {
    let host = host.expect("an IP address", |host| host.to_text()?.parse::<IpAddr>().ok())?;
    Ok((host, port.expect("a port number, up to 65535", |port| port.as_fixnum()?.try_into().ok())?).into())
}

fn new_socket(address: SocketAddr) -> io::Result<Socket> {
    let socket = Socket::new(Domain::for_address(address), Type::STREAM, None)?;
    socket.set_nonblocking(true).map(|()| socket)
}

fn ports_of(cx: &mut Context, socket: Socket, peer: SocketAddr) -> Value {
    // A port has a buffer of its own, so the system need not hold small writes back.
    _ = socket.set_tcp_nodelay(true);
    let descriptor = Descriptor::new(Poller::current(cx), socket, &peer.to_string(), Some(Nature::Socket));
    let input = Port::on_stream(cx, descriptor.clone(), Interest::Reading, false);
    let output = Port::on_stream(cx, descriptor, Interest::Writing, false);
    cx.heap.cons(input, output)
}

fn start_lookup(cx: &mut Context, args: &[Value]) -> Outcome {
    let (host, (reply, answer)) = (args[0].expect_text()?, mpsc::channel());
    let mut ending = None;
    if let Ok(address) = host.parse() {
        _ = reply.send(Ok(vec![address]));
    } else {
        let refuse = |error| failure("find the host", &host, &error);
        let (ours, theirs) = port::or_collect(cx, args, UnixStream::pair())?.map_err(refuse)?;
        let name = host.clone();
        let look_up = move || {
            _ = reply.send((name, 0).to_socket_addrs().map(|found| found.map(|it| it.ip()).collect()));
            drop(theirs);
        };
        std::thread::Builder::new().spawn(look_up).map_err(refuse)?;
        ending = Some(Descriptor::new(Poller::current(cx), ours, &host, Some(Nature::Shared)));
    }
    Ok(cx.heap.foreign(Lookup { host, answer, ending }))
}

fn listen(cx: &mut Context, args: &[Value]) -> Outcome {
    args[0].expect_list()?;
    let backlog = args[2].expect_count()?.min(i32::MAX as usize) as i32;
    let (mut sockets, mut port, mut lack) = (Vec::new(), args[1], None);
    for host in args[0].elements() {
        let address = expect_address(host, port)?;
        let bound = new_socket(address).and_then(|socket| {
            socket.set_reuse_address(args[3].is_true())?;
            if address.is_ipv6() {
                socket.set_only_v6(true)?;
            }
            socket.bind(&address.into())?;
            socket.listen(backlog)?;
            Ok((socket.local_addr()?.as_socket().unwrap_or(address), socket))
        });
        let is_missing = |error: &io::Error| {
            error.kind() == io::ErrorKind::AddrNotAvailable
                || error.raw_os_error() == Some(nix::libc::EAFNOSUPPORT)
        };
        match port::or_collect(cx, args, bound)? {
            Ok((address, socket)) => {
                // If the system chose the port, the other addresses take the same.
                port = usize::from(address.port()).into();
                sockets.push(Descriptor::new(
                    Poller::current(cx),
                    socket,
                    &address.to_string(),
                    Some(Nature::Socket),
                ));
            }
            Err(error) if is_missing(&error) => lack = Some(failure("listen on", address, &error)),
            Err(error) => return Err(failure("listen on", address, &error)),
        }
    }
    if sockets.is_empty() {
        return Err(
            lack.unwrap_or_else(|| Fault::new(ErrorKind::Network, "there is no address to listen on"))
        );
    }
    Ok(cx.heap.foreign(Listener(sockets.into())))
}

fn accept(cx: &mut Context, args: &[Value]) -> Outcome {
    use io::ErrorKind::{ConnectionAborted, Interrupted, WouldBlock};
    let listeners = sockets_of(args[0])?;
    loop {
        let mut must_wait = true;
        for listener in &listeners {
            let accepted = SockRef::from(listener.file()).accept();
            let accepted =
                accepted.and_then(|(socket, peer)| socket.set_nonblocking(true).map(|()| (socket, peer)));
            match port::or_collect(cx, args, accepted)? {
                Ok((socket, peer)) => {
                    return Ok(ports_of(cx, socket, peer.as_socket().unwrap_or(([0; 4], 0).into())));
                }
                Err(error) if error.kind() == WouldBlock => {}
                Err(error) if matches!(error.kind(), ConnectionAborted | Interrupted) => must_wait = false,
                Err(error) => return Err(listener.fault("accept on", &error)),
            }
        }
        if must_wait {
            wait(cx, &Vec::from_iter(listeners.iter().map(Rc::as_ref)), Interest::Reading, args)?;
        }
    }
}

fn connect(cx: &mut Context, args: &[Value]) -> Outcome {
    let peer = expect_address(args[0], args[1])?;
    let local = args[2].is_true().then(|| expect_address(args[2], args[3])).transpose()?;
    let started = new_socket(peer).and_then(|socket| {
        local.map(|local| socket.bind(&local.into())).transpose()?;
        match socket.connect(&peer.into()) {
            Err(error) if error.raw_os_error() != Some(nix::libc::EINPROGRESS) => Err(error),
            _ => Ok(socket),
        }
    });
    let socket = port::or_collect(cx, args, started)?.map_err(|error| failure("connect to", peer, &error))?;
    Ok(ports_of(cx, socket, peer))
}
