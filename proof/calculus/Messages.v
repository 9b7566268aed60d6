(** Messages, and runs that record them. *)

From PolyChor Require Export Atoms.

(** A selection has a label, and a value has none. *)
Record message := Message { sender : name; receiver : name; selected : option label }.

(** Each step of a run leaves its message, or [None]. *)
Notation trace := (list (option message)).

Inductive run {State} (step : State -> option message -> State -> Prop) : State -> trace -> State -> Prop :=
| run_none s : run step s [] s
| run_step s m s' t s'' : step s m s' -> run step s' t s'' -> run step s (m :: t) s''.

(** The messages that [P] sends or receives, in order. *)
Definition seen_by (P : name) (t : trace) : list message :=
  t ≫= fun step => match step with
                   | Some m => if decide (P = sender m \/ P = receiver m) then [m] else []
                   | None => []
                   end.
