(** Messages, and runs that record them. *)

From PolyChor Require Export Symbols.

(** A selection has a label, and a [com] has data of the sort [A]. *)
Inductive content (A : Type) := Label (ℓ : label) | Data (x : A).
Arguments Label {A}.
Arguments Data {A}.

Record message (A : Type) := Message { sender : name; receiver : name; carried : content A }.
Arguments Message {A}.
Arguments sender {A}.
Arguments receiver {A}.
Arguments carried {A}.

(** Each step of a run leaves its message, or [None]. *)
Notation trace A := (list (option (message A))).

Inductive run {State A} (step : State -> option (message A) -> State -> Prop) : State -> trace A -> State -> Prop :=
| run_none s : run step s [] s
| run_step s m s' t s'' : step s m s' -> run step s' t s'' -> run step s (m :: t) s''.

(** The messages that [P] sends or receives, in order. *)
Definition seen_by {A} (P : name) (t : trace A) : list (message A) :=
  t ≫= fun step => match step with
                   | Some m => if decide (P = sender m \/ P = receiver m) then [m] else []
                   | None => []
                   end.
