//! Waiting for the world outside. One poller serves every thread of a program.
//!
//! Nothing here blocks a thread. Whatever would have to gives a *token* to the scheduler's waiter,
//! which calls the primitive again once [`Poller::poll`] has named that token. Until there is a
//! scheduler there is only one thread, and that waits in place.

use super::descriptor::Interest;
use crate::data::heap::{Foreign, Root, Value};
use crate::machine::{Bell, Context, Fault};
use mio::unix::SourceFd;
use nix::poll::{PollFd, PollFlags, PollTimeout};
use std::cell::{Cell, RefCell};
use std::io;
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, RawFd};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

/// How often a wait ends anyway, if an interrupt cannot end it or is being held back.
const LOOK_PERIOD: Duration = Duration::from_millis(50);
const EVENTS_PER_POLL: usize = 1024;
const BELL: mio::Token = mio::Token(usize::MAX);

/// That of a descriptor is twice its number, and one more for writing. Pipes in memory have
/// negative ones.
pub type Token = i64;

#[derive(Clone, Copy, PartialEq)]
enum Supply {
    Unknown,
    /// A read has taken all that there was, and no event has come since.
    Drained,
    /// The peer has closed it, of which there will be no further event.
    Ending,
}

pub struct Poller {
    pub(super) bell: Arc<Bell>,
    /// The procedure that waits for a list of tokens, and then makes a call.
    waiter: RefCell<Option<Root>>,
    /// What stands in for it when a wait in place is interrupted.
    heed_and_apply: Value,
    system: RefCell<Option<(mio::Poll, mio::Events)>>,
    /// The tokens that are ready for reasons of our own, such as a port having been closed.
    notices: RefCell<Vec<Token>>,
    /// By descriptor, what is known of a socket's input.
    supplies: RefCell<Vec<Supply>>,
    last_pipe: Cell<Token>,
    /// Whether it was that of a guest that has ended.
    is_dismissed: Cell<bool>,
}

/// The poller of the program, or of the guest, that is running.
#[derive(Default)]
pub struct CurrentPoller(Option<Rc<Poller>>);

/// A poller as a value.
pub struct PollerHandle(pub Rc<Poller>);

impl Foreign for PollerHandle {
    fn type_name(&self) -> &'static str {
        "poller"
    }
}

/// Sees that no pipe which a guest has handed out ever calls the guest's waiter.
pub fn dismiss_waiter(CurrentPoller(poller): CurrentPoller) {
    poller.inspect(|poller| {
        poller.set_waiter(None);
        poller.is_dismissed.set(true);
    });
}

pub fn token_of(descriptor: RawFd, interest: Interest) -> Token {
    2 * Token::from(descriptor) + interest as Token
}

impl Poller {
    pub fn current(cx: &mut Context) -> Rc<Poller> {
        let (bell, heed_and_apply) = (cx.bell.clone(), cx.builtins.named("%heed-and-apply"));
        let make = || {
            let (waiter, system, notices, supplies, last_pipe, is_dismissed) = Default::default();
            Rc::new(Poller {
                bell,
                waiter,
                heed_and_apply,
                system,
                notices,
                supplies,
                last_pipe,
                is_dismissed,
            })
        };
        cx.state::<CurrentPoller>().0.get_or_insert_with(make).clone()
    }

    /// Sets who waits from now on, and gives who did.
    pub fn set_waiter(&self, waiter: Option<Root>) -> Option<Root> {
        self.waiter.replace(waiter)
    }

    pub(super) fn has_waiter(&self) -> bool {
        self.waiter.borrow().is_some()
    }

    /// The fault by which a primitive waits for any of the tokens.
    pub(super) fn wait_for(&self, tokens: Vec<Token>) -> Fault {
        if self.is_dismissed.get() {
            return Fault::contract("the sandbox that this pipe belongs to has ended, so it cannot wait");
        }
        Fault::wait(self.waiter.borrow().as_ref().map_or(self.heed_and_apply, Root::get), tokens)
    }

    /// The fault by which a primitive lets an interrupt strike.
    pub(super) fn heed(&self) -> Fault {
        Fault::wait(self.heed_and_apply, Vec::new())
    }

    pub(super) fn new_pipe_token(&self) -> Token {
        self.last_pipe.update(|last| last - 1);
        self.last_pipe.get()
    }

    pub(super) fn notify(&self, token: Token) {
        self.notices.borrow_mut().push(token);
    }

    pub fn take_notices(&self) -> Vec<Token> {
        self.notices.take()
    }

    fn with_system<T>(
        &self,
        work: impl FnOnce(&mut mio::Poll, &mut mio::Events) -> io::Result<T>,
    ) -> io::Result<T> {
        let mut system = self.system.borrow_mut();
        if system.is_none() {
            let (poll, wire) = (mio::Poll::new()?, self.bell.wire()?.as_raw_fd());
            poll.registry().register(&mut SourceFd(&wire), BELL, mio::Interest::READABLE)?;
            *system = Some((poll, mio::Events::with_capacity(EVENTS_PER_POLL)));
        }
        let (poll, events) = system.as_mut().expect("it has just been made");
        work(poll, events)
    }

    /// From now on, each change in what the descriptor is ready for is an event.
    pub(super) fn register(&self, descriptor: RawFd) -> io::Result<()> {
        let mut supplies = self.supplies.borrow_mut();
        let length = supplies.len().max(descriptor as usize + 1);
        supplies.resize(length, Supply::Unknown);
        supplies[descriptor as usize] = Supply::Unknown;
        let (token, both) =
            (mio::Token(descriptor as usize), mio::Interest::READABLE | mio::Interest::WRITABLE);
        self.with_system(|poll, _| match poll.registry().register(&mut SourceFd(&descriptor), token, both) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
            outcome => outcome,
        })
    }

    /// Notes that a registered socket has nothing left to read.
    pub(super) fn note_drained(&self, descriptor: RawFd) {
        let supply = &mut self.supplies.borrow_mut()[descriptor as usize];
        if *supply != Supply::Ending {
            *supply = Supply::Drained;
        }
    }

    /// Whether reading a registered socket can be left until its next event.
    pub(super) fn is_drained(&self, descriptor: RawFd) -> bool {
        self.has_waiter() && self.supplies.borrow()[descriptor as usize] == Supply::Drained
    }

    /// The tokens that have become ready, once there are any, the time is up, or there is an interrupt.
    pub fn poll(&self, timeout: Option<Duration>) -> Vec<Token> {
        let mut ready = self.take_notices();
        let timeout = if ready.is_empty() { timeout } else { Some(Duration::ZERO) };
        let outcome = self.with_system(|poll, events| {
            // A signal ends the wait with an error, and the caller looks round in any case.
            _ = poll.poll(events, timeout);
            for event in events.iter() {
                if event.token() == BELL {
                    self.bell.hush();
                    continue;
                }
                let (descriptor, is_over) = (event.token().0 as RawFd, event.is_error());
                let can_read = is_over || event.is_readable() || event.is_read_closed();
                let can_write = is_over || event.is_writable() || event.is_write_closed();
                if can_read && let Some(supply) = self.supplies.borrow_mut().get_mut(descriptor as usize) {
                    *supply =
                        if is_over || event.is_read_closed() { Supply::Ending } else { Supply::Unknown };
                }
                ready.extend(can_read.then(|| token_of(descriptor, Interest::Reading)));
                ready.extend(can_write.then(|| token_of(descriptor, Interest::Writing)));
            }
            Ok(())
        });
        // With no descriptor to spare for a poller, nothing is registered, but time can still pass.
        if outcome.is_err() {
            std::thread::sleep(timeout.map_or(LOOK_PERIOD, |timeout| timeout.min(LOOK_PERIOD)));
        }
        ready
    }

    /// Holds up the whole program until one of the descriptors is ready, and says whether one is.
    /// An interrupt ends the wait.
    pub(super) fn wait_in_place(&self, descriptors: &[BorrowedFd], interest: Interest) -> bool {
        let wire = self.bell.wire().ok();
        let watched = descriptors.iter().map(|&descriptor| PollFd::new(descriptor, interest.flags()));
        let mut watched: Vec<PollFd> =
            watched.chain(wire.map(|wire| PollFd::new(wire.as_fd(), PollFlags::POLLIN))).collect();
        let can_sleep = wire.is_some() && self.bell.interrupts() == 0;
        let timeout = PollTimeout::try_from(LOOK_PERIOD).ok().filter(|_| !can_sleep);
        _ = nix::poll::poll(&mut watched, timeout.unwrap_or(PollTimeout::NONE));
        let is_ready = watched[..descriptors.len()].iter().any(|it| it.any().unwrap_or(true));
        if !is_ready {
            self.bell.hush();
        }
        is_ready
    }
}
