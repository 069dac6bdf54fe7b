//! How the world outside gets the machine's attention: signals, other threads, and the clock.

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::low_level;
use std::io::{self, Read, Write};
use std::os::unix::net::UnixStream;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicU32, AtomicUsize};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, OnceLock};
use std::time::Instant;

/// What a machine shares with whatever may interrupt it. A signal handler can use all of it.
#[derive(Default)]
pub struct Bell {
    alarm: Arc<AtomicUsize>,
    /// Whether there is news: an interrupt, or a time that was asked for.
    has_rung: AtomicBool,
    /// The interrupts that have not struck yet.
    interrupts: AtomicU32,
    /// The signal by which the process is to end, or zero.
    signal: AtomicI32,
    /// Whether the program has the process to itself, and so may end it.
    owns_process: AtomicBool,
    /// An interrupt writes to the first, so that a wait on the second ends.
    wire: OnceLock<[UnixStream; 2]>,
}

impl Bell {
    pub(super) fn new(alarm: Arc<AtomicUsize>) -> Arc<Bell> {
        Arc::new(Bell { alarm, ..Bell::default() })
    }

    fn ring(&self) {
        self.has_rung.store(true, SeqCst);
        self.alarm.store(0, SeqCst);
    }

    fn interrupt(&self) {
        self.interrupts.fetch_add(1, SeqCst);
        self.ring();
        // If the wire is full, the waiter has enough to wake it.
        _ = self.wire.get().map(|[writer, _]| (&*writer).write(&[0]));
    }

    #[inline]
    pub(super) fn take_ring(&self) -> bool {
        self.has_rung.load(SeqCst) && self.has_rung.swap(false, SeqCst)
    }

    #[inline]
    pub fn interrupts(&self) -> u32 {
        self.interrupts.load(SeqCst)
    }

    /// Whether there has been an interrupt since this was last asked.
    pub fn take_interrupts(&self) -> bool {
        self.interrupts.swap(0, SeqCst) > 0
    }

    /// The signal that has asked the process to end.
    pub fn signal(&self) -> Option<i32> {
        Some(self.signal.load(SeqCst)).filter(|&signal| signal != 0)
    }

    /// Lets [`Bell::ask_to_end`] work.
    pub fn claim_process(&self) {
        self.owns_process.store(true, SeqCst);
    }

    /// Does what the signal would, if the process is the program's to end, and says whether it is.
    pub fn ask_to_end(&self, signal: i32) -> bool {
        let may_end = self.owns_process.load(SeqCst);
        if may_end && self.signal.compare_exchange(0, signal, SeqCst, SeqCst).is_ok() {
            self.interrupt();
        }
        may_end
    }

    /// What becomes readable at an interrupt, for a wait to watch.
    pub fn wire(&self) -> io::Result<&UnixStream> {
        if self.wire.get().is_none() {
            let ends = <[UnixStream; 2]>::from(UnixStream::pair()?);
            ends.iter().try_for_each(|end| end.set_nonblocking(true))?;
            _ = self.wire.set(ends);
            // One that came before there was a wire must end the first wait too.
            if self.interrupts() > 0 {
                _ = self.wire.get().map(|[writer, _]| (&*writer).write(&[0]));
            }
        }
        Ok(&self.wire.get().expect("it has just been set")[1])
    }

    /// Makes the wire quiet until the next interrupt.
    pub fn hush(&self) {
        while self.wire.get().is_some_and(|[_, reader]| (&*reader).read(&mut [0; 64]).is_ok_and(|n| n > 0)) {}
    }

    /// From now on, each signal that asks a process to end interrupts the program, and a second
    /// one ends the process at once. One that the parent process chose to ignore stays ignored.
    pub fn listen_for_ending(self: &Arc<Bell>, includes_ctrl_c: bool) -> io::Result<()> {
        let signals = [SIGTERM, SIGHUP].into_iter().chain(includes_ctrl_c.then_some(SIGINT));
        for signal in signals.filter(|&signal| !is_ignored(signal)) {
            let bell = Arc::downgrade(self);
            let action = move || match bell.upgrade() {
                Some(bell) if bell.signal.swap(signal, SeqCst) == 0 => bell.interrupt(),
                Some(_) => end_by(signal),
                None => {}
            };
            // SAFETY: the action only touches atomics, writes to a socket, and raises a signal.
            unsafe { low_level::register(signal, action) }?;
        }
        Ok(())
    }
}

fn is_ignored(signal: i32) -> bool {
    use nix::libc::{SIG_IGN, sigaction};
    // SAFETY: all zeros is a `sigaction`, and with no new action this only reads the old one.
    unsafe {
        let mut action: sigaction = std::mem::zeroed();
        sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == SIG_IGN
    }
}

/// Ends the process as the signal would have, had nobody listened for it.
pub fn end_by(signal: i32) {
    _ = low_level::emulate_default_handler(signal);
}

/// Stops a running program from any thread, or from a signal handler.
#[derive(Clone)]
pub struct Interrupter(pub(super) Arc<Bell>);

impl Interrupter {
    /// Makes the program stop at its next call, loop or wait, and run its guards. If none is
    /// running, the next one stops. A guard that is running has a second to finish first, unless
    /// this is called again.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }

    /// From now on, Ctrl-C interrupts the program instead of ending the process.
    pub fn listen_for_ctrl_c(self) -> io::Result<()> {
        // SAFETY: an interrupt only touches atomics and writes to a socket.
        unsafe { low_level::register(SIGINT, move || self.interrupt()) }.map(drop)
    }
}

/// Rings the bell at a time, from a thread that starts when it is first needed.
#[derive(Default)]
pub(super) struct Ticker {
    requests: Option<Sender<Instant>>,
    next: Option<Instant>,
}

impl Ticker {
    /// Has the bell rung at `time`, unless it is to ring before then anyway.
    pub fn ring_by(&mut self, bell: &Arc<Bell>, time: Instant, now: Instant) {
        if self.next.is_some_and(|next| now < next && next <= time) {
            return;
        }
        self.next = Some(time);
        if self.requests.as_ref().is_none_or(|requests| requests.send(time).is_err()) {
            self.requests = start_ticking(bell.clone(), time);
        }
        // With no thread to be had, every safe point looks at the clock.
        if self.requests.is_none() {
            self.next = None;
            bell.ring();
        }
    }
}

fn start_ticking(bell: Arc<Bell>, first: Instant) -> Option<Sender<Instant>> {
    const STACK_BYTES: usize = 64 << 10;
    let (requests, times) = mpsc::channel();
    let tick = move || {
        let mut next = Some(first);
        while let Some(time) = next {
            next = match times.recv_timeout(time.saturating_duration_since(Instant::now())) {
                Err(RecvTimeoutError::Timeout) => {
                    bell.ring();
                    times.recv().ok()
                }
                // The time that this one replaces may have come meanwhile.
                Ok(other) => {
                    if Instant::now() >= time {
                        bell.ring();
                    }
                    Some(other)
                }
                Err(RecvTimeoutError::Disconnected) => None,
            };
        }
    };
    std::thread::Builder::new()
        .name("ticker".into())
        .stack_size(STACK_BYTES)
        .spawn(tick)
        .ok()
        .map(|_| requests)
}
