(** Reduction, and whole runs, as functions. *)

From PolyChor Require Export Reduction Stepper.

Definition inside (frame : tm -> tm) (found : option (event * tm)) : option (event * tm) :=
  match found with Some (e, M) => Some (e, frame M) | None => None end.

Fixpoint reduce (D : list (ty * tm)) (M : tm) : option (event * tm) :=
  let go := reduce D in
  match M with
  | Def f => match D !! f with Some (_, body) => Some (Silent, body) | None => None end
  | App M N =>
      if negb (is_value M) then inside (fun M => App M N) (go M)
      else if negb (is_value N) then inside (App M) (go N)
      else match M with
           | Abs _ _ body => Some (Silent, subst_term 0 N body)
           | Com _ (process P) (process Q) => Some (if_distinct P Q (Sent P Q N), subst_types (swapped P Q) N)
           | _ => None
           end
  | TApp M τ =>
      if negb (is_value M) then inside (fun M => TApp M τ) (go M)
      else match M with TAbs _ body => Some (Silent, subst_types (instance (normal τ)) body) | _ => None end
  | Inl τ M => inside (Inl τ) (go M)
  | Inr τ M => inside (Inr τ) (go M)
  | Case M N1 N2 =>
      if negb (is_value M) then inside (fun M => Case M N1 N2) (go M)
      else match M with
           | Inl _ V => Some (Silent, subst_term 0 V N1)
           | Inr _ V => Some (Silent, subst_term 0 V N2)
           | _ => None
           end
  | Pair M N => if negb (is_value M) then inside (fun M => Pair M N) (go M) else inside (Pair M) (go N)
  | Fst M => if negb (is_value M) then inside Fst (go M) else match M with Pair V _ => Some (Silent, V) | _ => None end
  | Snd M => if negb (is_value M) then inside Snd (go M) else match M with Pair _ W => Some (Silent, W) | _ => None end
  | Select (process P) (process Q) ℓ M => Some (if_distinct P Q (Chose P Q ℓ), M)
  | _ => None
  end.

(** Takes up to [steps] steps. [past] has the earlier ones, latest first. *)
Fixpoint run_for {State A} (step : State -> option (option (message A) * State)) (steps : nat) (past : trace A) (s : State) :
    trace A * State :=
  match steps with
  | 0 => (reverse past, s)
  | S steps => match step s with Some (m, s') => run_for step steps (m :: past) s' | None => (reverse past, s) end
  end.

Definition evaluate (D : list (ty * tm)) (steps : nat) : tm -> trace tm * tm :=
  run_for (fun M => prod_map message_of id <$> reduce D M) steps [].

Fixpoint first_step (fuel : nat) (𝔻 : name -> local_definitions) (𝒩 : network) (order : list name) :
    option (option (message exchanged) * network) :=
  match order with
  | [] => None
  | P :: later => match step_of fuel 𝔻 𝒩 P with None => first_step fuel 𝔻 𝒩 later | found => found end
  end.

(** One schedule: of the processes in [order], the first that can start a step does. *)
Definition simulate (fuel : nat) (𝔻 : name -> local_definitions) (order : list name) (steps : nat) :
    network -> trace exchanged * network :=
  run_for (fun 𝒩 => first_step fuel 𝔻 𝒩 order) steps [].
