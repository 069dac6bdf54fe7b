//! Scopes and sets of them (Flatt, "Binding as Sets of Scopes").
//!
//! A set is a shared list, newest scope first. The expander nearly always adds the newest scope
//! there is, which costs one link however deep the code is nested. Each link also has a shortcut
//! to an earlier one (Myers's random-access stack), so a search takes logarithmic time.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

/// The small steps that count as much as making one form.
pub const STEPS_PER_FORM: usize = 8;

/// Scopes are ordered by age. The two low bits say what kind one is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Scope(u64);

impl Scope {
    /// A scope for a whole module, which counts as older than every scope of another kind.
    pub fn fresh_root() -> Scope {
        // Syntax can pass between a host and its guests, so no two expanders may issue the same scope.
        static ISSUED: AtomicU64 = AtomicU64::new(4);
        Scope(ISSUED.fetch_add(4, Ordering::Relaxed))
    }

    pub fn fresh() -> Scope {
        Scope(Scope::fresh_root().0 | 1 << 63)
    }

    /// A scope that marks the arguments of one macro use, and that definitions ignore.
    pub fn fresh_use_site() -> Scope {
        Scope(Scope::fresh().0 + 1)
    }

    /// A scope that marks what one macro use introduces.
    pub fn fresh_introduction() -> Scope {
        Scope(Scope::fresh().0 + 2)
    }

    pub fn is_use_site(self) -> bool {
        self.0 % 4 == 1
    }

    pub fn is_introduction(self) -> bool {
        self.0 % 4 == 2
    }
}

#[derive(Clone, Default)]
pub struct ScopeSet(Option<Rc<Link>>);

struct Link {
    scope: Scope,
    origin: Rc<Origin>,
    len: usize,
    rest: ScopeSet,
    shortcut: ScopeSet,
}

/// What all the sets share that grew from one scope, and so the text of one module.
struct Origin {
    scope: Scope,
    /// Scopes are applied lazily, so the size of a macro's output does not tell how long it takes.
    steps: Cell<usize>,
}

impl Drop for Link {
    fn drop(&mut self) {
        self.shortcut = ScopeSet::default();
        let mut rest = self.rest.0.take();
        while let Some(mut link) = rest.and_then(Rc::into_inner) {
            rest = link.rest.0.take();
        }
    }
}

impl ScopeSet {
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |link| link.len)
    }

    pub fn newest(&self) -> Option<Scope> {
        self.0.as_ref().map(|link| link.scope)
    }

    pub fn oldest(&self) -> Option<Scope> {
        self.0.as_ref().map(|link| link.origin.scope)
    }

    #[inline]
    pub(super) fn add_effort(&self, steps: usize) {
        self.0.iter().for_each(|link| link.origin.steps.update(|count| count + steps));
    }

    /// The effort, in forms, that has gone into this set and its kin since it was last asked.
    pub fn take_effort(&self) -> usize {
        let take = |steps: &Cell<usize>| steps.replace(steps.get() % STEPS_PER_FORM) / STEPS_PER_FORM;
        self.0.as_ref().map_or(0, |link| take(&link.origin.steps))
    }

    pub fn iter(&self) -> impl Iterator<Item = Scope> {
        std::iter::successors(self.0.as_deref(), |link| link.rest.0.as_deref())
            .inspect(|_| self.add_effort(1))
            .map(|link| link.scope)
    }

    /// Adds a scope newer than all in the set.
    fn push(&self, scope: Scope) -> ScopeSet {
        let doubled = self.0.as_ref().and_then(|first| {
            let second = first.shortcut.0.as_ref()?;
            (first.len - second.len == second.len - second.shortcut.len()).then_some(&second.shortcut)
        });
        ScopeSet(Some(Rc::new(Link {
            scope,
            origin: self
                .0
                .as_ref()
                .map_or_else(|| Rc::new(Origin { scope, steps: Cell::new(0) }), |it| it.origin.clone()),
            len: self.len() + 1,
            rest: self.clone(),
            shortcut: doubled.unwrap_or(self).clone(),
        })))
    }

    /// The part of the set that is no newer than `scope`.
    fn up_to(&self, scope: Scope) -> &ScopeSet {
        let mut set = self;
        while let Some(link) = set.0.as_deref().filter(|link| link.scope > scope) {
            set = if link.shortcut.newest() >= Some(scope) { &link.shortcut } else { &link.rest };
        }
        set
    }

    pub fn contains(&self, scope: Scope) -> bool {
        self.up_to(scope).newest() == Some(scope)
    }

    /// Removes the scope if it is in the set, and adds it if not.
    pub fn flipped(&self, scope: Scope) -> ScopeSet {
        let older = self.up_to(scope);
        let base = match &older.0 {
            Some(link) if link.scope == scope => link.rest.clone(),
            _ => older.push(scope),
        };
        if older.len() == self.len() {
            return base;
        }
        let newer: Vec<Scope> = self.iter().take_while(|&other| other > scope).collect();
        newer.into_iter().rfold(base, |set, other| set.push(other))
    }

    pub fn with(&self, scope: Scope) -> ScopeSet {
        if self.contains(scope) { self.clone() } else { self.flipped(scope) }
    }

    /// Removes the scopes that `unwanted` picks among those newer than `horizon`.
    pub fn without(&self, horizon: Scope, unwanted: impl Fn(Scope) -> bool) -> ScopeSet {
        let newer = self.iter().take_while(|&scope| scope > horizon);
        let kept: Vec<Scope> = newer.filter(|&scope| !unwanted(scope)).collect();
        kept.into_iter().rfold(self.up_to(horizon).clone(), |set, scope| set.push(scope))
    }

    pub fn is_subset(&self, other: &ScopeSet) -> bool {
        let (mut small, mut large) = (self, other);
        while let Some(link) = &small.0 {
            match &large.up_to(link.scope).0 {
                Some(found) if Rc::ptr_eq(link, found) => return true,
                Some(found) if found.scope == link.scope && found.len >= link.len => {
                    (small, large) = (&link.rest, &found.rest);
                }
                _ => return false,
            }
        }
        true
    }
}

impl PartialEq for ScopeSet {
    fn eq(&self, other: &ScopeSet) -> bool {
        self.len() == other.len() && self.is_subset(other)
    }
}
