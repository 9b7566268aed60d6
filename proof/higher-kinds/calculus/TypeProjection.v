(** The projection of types to the process [P], and the tree of [ami] that finds a variable's presence at run time. *)

From PolyChor Require Export LocalTypes Presence.

(** * Tests *)

Fixpoint sum_of (tests : list lty) : lty :=
  match tests with [] => LTBot | [t] => t | t :: later => LTSum t (sum_of later) end.

(** [test_at s t] is [t] applied to nobody at each argument. [nobody s []] is a [fun] for each argument, over the sum of
    their tests. *)
Fixpoint nobody (s : shape) (earlier : list lty) : lty :=
  match s with
  | Ground => sum_of earlier
  | To s1 s2 => LTFun (nobody s2 (map (lrename shift) earlier ++ [test_at s1 (LSym (TVar 0))]))
  end
with test_at (s : shape) (t : lty) : lty :=
  match s with Ground => t | To s1 s2 => test_at s2 (LTCall t (nobody s1 [])) end.

(** * Trees and examples *)

(** Arguments for a type function: their examples, and their presences. *)
Notation tuple := (list lty * list presence)%type.

Definition answer_at (d : presence) (arguments : tuple) : bool := present (foldl entry d (snd arguments)).

(** Asks about each tuple in turn, unless every presence that fits the answers so far has the answer yes there. *)
Fixpoint tree {R} (ask : lty -> R -> R -> R) (leaf : presence -> R) (tuples : list tuple) (fitting : list presence) : R :=
  match tuples with
  | [] => leaf (hd NoEntry fitting)
  | next :: later =>
      let yes := tree ask leaf later (filter (fun d => answer_at d next = true) fitting) in
      match filter (fun d => answer_at d next = false) fitting with
      | [] => yes
      | no => ask (applied (LSym (TVar 0)) (fst next)) yes (tree ask leaf later no)
      end
  end.

Section At.
  Context (P : name).

  Definition example_of (answer : bool) : lty := if answer then lprocess P else LTBot.

  Fixpoint example (s : shape) (d : presence) : lty :=
    match s with
    | Ground => example_of (present d)
    | To s1 s2 => LTFun (tree LTAmI (fun a => example s2 (entry d a)) (tuples s1) (presences s1))
    end
  with tuples (s : shape) : list tuple :=
    match s with
    | Ground => [([], [])]
    | To s1 s2 => let later := tuples s2 in a ← presences s1; prod_map (cons (example s1 a)) (cons a) <$> later
    end.

  (** The tree for the innermost variable, which has the shape [s]. *)
  Definition find_presence {R} (s : shape) (ask : lty -> R -> R -> R) (leaf : presence -> R) : R :=
    tree ask leaf (tuples s) (presences s).

  (** * Types *)

  (** PTyAbsent and PTyAsk, where [test] is the sum of the tests of the type's atoms. *)
  Definition if_present (test own : lty) : lty :=
    match is_in P test with Some b => if b then own else LTBot | None => LTAmI test own LTBot end.

  (** A normal type's projection, and its test. [decided] gives the sort and the presence of each process name and of
      each decided variable. *)
  Fixpoint project_with_test (S : symbol -> shape) (decided : symbol -> option (sort * bool)) (τ : ty) : lty * lty :=
    let go := project_with_test S decided in
    let inside K := project_with_test (under (shape_of_kind K) S) (under None decided) in
    let own test form := (if_present test form, test) in
    let atom t := (t, test_at (shape_of S τ) t) in
    match τ with
    | TSym a =>
        match decided a with
        | Some (Proc, true) => (lprocess P, example_of true)                                    (* PTyProcess *)
        | Some (Star, false) => (LTBot, example_of false)                                       (* PTyVarBot *)
        | Some (_, answer) => (LSym a, example_of answer)                                       (* PTyVar, PTyProcess *)
        | None => atom (LSym a)                                                                 (* PTyVar *)
        end
    | TUnit ν => own (snd (go ν)) LTUnit                                                        (* PTyUnit *)
    | TInt ν => own (snd (go ν)) LTInt                                                          (* PTyInt *)
    | TArrow τ1 ρ τ2 =>                                                                         (* PTyArrow *)
        let (p1, p2) := (go τ1, go τ2) in own (LTSum (LTSum (snd p1) (snd (go ρ))) (snd p2)) (LTArrow (fst p1) (fst p2))
    | TSum τ1 τ2 => let (p1, p2) := (go τ1, go τ2) in own (LTSum (snd p1) (snd p2)) (LTSum (fst p1) (fst p2))   (* PTySum *)
    | TProd τ1 τ2 => let (p1, p2) := (go τ1, go τ2) in own (LTSum (snd p1) (snd p2)) (LTProd (fst p1) (fst p2)) (* PTyProd *)
    | TAll K τ => (LTAll (fst (inside K τ)), example_of true)                                   (* PTyAll *)
    | TFun K τ => atom (LTFun (fst (inside K τ)))                                               (* PTyAbs *)
    | TCall τ1 τ2 => atom (LTCall (fst (go τ1)) (fst (go τ2)))                                  (* PTyApp *)
    (* Of a set, only the test is used. *)
    | Nobody => atom (example_of false)
    | Everyone => atom (example_of true)
    | Both ρ1 ρ2 => atom (LTSum (snd (go ρ1)) (snd (go ρ2)))
    end.

  Definition project_type S decided (τ : ty) : lty := fst (project_with_test S decided τ).
End At.
