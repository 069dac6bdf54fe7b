//! What the two ends of a pipe in memory know of each other. The bytes lie in the reader's buffer.

use super::poller::{Poller, Token};
use crate::machine::Fault;
use std::rc::Rc;

/// One end, and whether a thread waits there.
pub(super) struct End {
    token: Token,
    is_awaited: bool,
    poller: Rc<Poller>,
}

pub(super) struct Pipe {
    pub reader: End,
    pub writer: End,
    /// The most bytes that may be unread, unless the reader needs more at once.
    limit: usize,
    /// How many bytes were unread when the reader last found them too few.
    pub found_lacking: usize,
    pub has_ended: bool,
}

impl End {
    fn new(poller: &Rc<Poller>) -> End {
        End { token: poller.new_pipe_token(), is_awaited: false, poller: poller.clone() }
    }

    /// The token that `wake` will give, if the poller is the one that will name it.
    pub fn token(&mut self, poller: &Rc<Poller>) -> Option<Token> {
        self.is_awaited = true;
        Rc::ptr_eq(poller, &self.poller).then_some(self.token)
    }

    pub fn wait(&mut self) -> Fault {
        self.is_awaited = true;
        self.poller.wait_for(vec![self.token])
    }

    #[inline]
    pub fn wake(&mut self) {
        if std::mem::take(&mut self.is_awaited) {
            self.poller.notify(self.token);
        }
    }
}

impl Pipe {
    pub fn new(poller: &Rc<Poller>, limit: usize) -> Pipe {
        Pipe { reader: End::new(poller), writer: End::new(poller), limit, found_lacking: 0, has_ended: false }
    }

    pub fn room(&self, unread: usize) -> usize {
        self.limit.saturating_add(self.found_lacking).saturating_sub(unread)
    }
}
