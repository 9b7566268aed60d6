//! ChoRus names locations by types, and a program names them by strings. This goes from numbers to types.

use chorus_lib::core::{ChoreoOp, ChoreographyLocation, Located, LocationSet, Projector};
use polychor_runner::protocol::LocalTermTree;

use crate::data::{Data, Payload};
use crate::interpreter::{Outcome, Run};
use crate::wire::Wire;

macro_rules! locations {
    ($($number:literal $location:ident)*) => {
        $(#[derive(ChoreographyLocation)] pub struct $location;)*
        pub type Everyone = LocationSet!($($location),*);
        pub const NAMES: &[&str] = &[$(stringify!($location)),*];

        /// Data at one location. Only that location's thread holds it.
        #[derive(Clone)]
        pub enum Held { $($location(Located<Payload, $location>),)* }

        impl Held {
            pub fn owner(&self) -> usize {
                match self { $(Held::$location(_) => $number,)* }
            }

            /// Computes new data at `owner` from data that is there.
            pub fn locally(op: &impl ChoreoOp<Everyone>, owner: usize, given: &[&Held], compute: &dyn Fn(Vec<Data>) -> Payload) -> Held {
                match owner {
                    $($number => Held::$location(op.locally($location, |un| {
                        compute(given.iter().map(|held| match held {
                            Held::$location(located) => un.unwrap(located).clone().into_data(),
                            _ => unreachable!("a well-typed program computes only with local data"),
                        }).collect())
                    })),)*
                    _ => unreachable!("a program with more processes is declined"),
                }
            }

            pub fn broadcast(self, op: &impl ChoreoOp<Everyone>) -> Payload {
                match self { $(Held::$location(located) => op.broadcast($location, located),)* }
            }
        }

        /// Projects the choreography to one location, and runs it there.
        pub fn run_at(number: usize, wire: Wire, run: Run) -> Outcome<LocalTermTree> {
            match number {
                $($number => Projector::new($location, wire).epp_and_run(run),)*
                _ => unreachable!("a program with more processes is declined"),
            }
        }

        senders!([$($number $location)*] $($location)*);
    };
}

macro_rules! senders {
    ($receivers:tt $($sender:ident)*) => {
        impl Held {
            pub fn send(&self, op: &impl ChoreoOp<Everyone>, to: usize) -> Held {
                match self { $(Held::$sender(located) => receivers!(op, to, $sender, located, $receivers),)* }
            }
        }
    };
}

macro_rules! receivers {
    ($op:ident, $to:ident, $sender:ident, $located:ident, [$($number:literal $receiver:ident)*]) => {
        match $to {
            $($number => Held::$receiver($op.comm($sender, $receiver, $located)),)*
            _ => unreachable!("a program with more processes is declined"),
        }
    };
}

locations!(0 L0 1 L1 2 L2 3 L3 4 L4 5 L5 6 L6 7 L7 8 L8 9 L9 10 L10 11 L11);
