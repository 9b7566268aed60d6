(** The hypotheses of the theorems can be met: some programs, and what the theorems say of them. *)

From PolyChor Require Import BufferedPrograms Checking Evaluating Theorems.

Notation fuel := 100.

(** The program is well-typed and projects, and no schedule of its network gets stuck. *)
Definition never_deadlocks (p : program) (also : (name -> local_definitions) -> network -> Prop) : Prop :=
  exists τ 𝔻 𝒩, well_typed p τ /\ project_program fuel p = Some (𝔻, 𝒩) /\ also 𝔻 𝒩 /\
    forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' -> has_ended 𝒩' \/ exists m 𝒩'', network_step 𝔻 𝒩' m 𝒩''.

(** The ends of a message, and its label if it has one. *)
Definition heading {A} (m : message A) : name * name * option label :=
  (sender m, receiver m, match carried m with Label ℓ => Some ℓ | Data _ => None end).

(** Every schedule can be completed, with these messages and with this result at [P]. *)
Definition always_ends (messages : list (name * name * option label)) (P : name) (result : ltm) 𝔻 (𝒩 : network) : Prop :=
  forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' ->
    exists u last, run (network_step 𝔻) 𝒩' u last /\ has_ended last /\ last !! P = Some result /\
      forall Q, heading <$> seen_by Q (t ++ u) = filter (fun m => Q = m.1.1 \/ Q = m.1.2) messages.

Lemma headings_seen {A} Q (t : trace A) : heading <$> seen_by Q t = filter (fun m => Q = m.1.1 \/ Q = m.1.2) (heading <$> omap id t).
Proof.
  induction t as [|[m|] t IH]; auto. rewrite seen_by_cons, fmap_app, IH. csimpl. rewrite filter_cons. unfold seen_by. simpl.
  now destruct (decide _).
Qed.

Definition is_accepted {A} (v : verdict A) : bool := if v then true else false.
Definition projects (p : program) : bool := if project_program fuel p then true else false.

Lemma sound_if_accepted p (also : _ -> _ -> Prop) : is_accepted (check_program p) = true -> projects p = true ->
  (forall τ 𝔻 𝒩, well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) -> also 𝔻 𝒩) -> never_deadlocks p also.
Proof.
  unfold projects, never_deadlocks. destruct (check_program p) as [τ|] eqn:Hτ; [|done]. apply checker_exact in Hτ.
  pose proof (fun 𝔻 𝒩 => deadlock_freedom fuel _ _ 𝔻 𝒩 Hτ). destruct (project_program fuel p) as [[𝔻 𝒩]|]; [|done]. eauto 10.
Qed.

Definition literal (V : tm) : option (name * ltm) :=
  match V with Unit (process P) => Some (P, LUnit) | Int n (process P) => Some (P, LInt n) | _ => None end.

Lemma ends_as_evaluated p messages P result : is_accepted (check_program p) = true -> projects p = true ->
  prod_map (fun c => heading <$> omap id c) literal (evaluate (definitions p) 100 (main p)) = (messages, Some (P, result)) ->
  never_deadlocks p (always_ends messages P result).
Proof.
  intros Haccepted Hprojects. destruct (evaluate _ _ _) as [c V] eqn:Hc. intros [= <- HV]. apply evaluator_sound in Hc.
  apply (sound_if_accepted p _ Haccepted Hprojects). intros τ 𝔻 𝒩 Hτ H𝒩 t 𝒩' Ht.
  assert (is_value V = true /\ P ∈ processes p /\ forall L, is_share P V τ L -> L = result) as (Hvalue & HP & Hshare).
  { destruct (preservation _ _ _ _ Hτ Hc) as [_ Htyped]. unfold literal in HV. repeat case_match; inv HV; inv Htyped.
    all: split; [reflexivity | split; [eapply location_declared; eassumption|]]; simpl.
    all: rewrite bool_decide_true by auto; intros []; naive_solver. }
  destruct (agreement _ _ _ _ _ Hτ H𝒩 _ _ Hc Hvalue) as (steps & last & ? & Hholds & Hall).
  destruct (Hall _ _ Ht) as (u & ? & _ & Hcarried), (Hholds P HP) as (L & ? & ->%Hshare).
  exists u, last. repeat split; auto. intros Q. rewrite <- headings_seen.
  induction (Hcarried Q) as [|[? ? []] [? ? [|[]]] ? ? (? & ? & ?)]; csimpl in *; try done; f_equal; auto; now subst.
Qed.

Notation X i := (TSym (TVar i)).
Definition just : list ty -> ty := foldr Both Nobody.
Definition TBool ν := TSum (TUnit ν) (TUnit ν).
Definition yes ν := Inl (TUnit ν) (Unit ν).
Definition no ν := Inr (TUnit ν) (Unit ν).
Definition send_int := Com (TFun proc (TInt (X 0))).
Definition let_in (τ ρ : ty) (M N : tm) := App (Abs τ ρ N) M.

Module Bookseller.
  Notation Seller := 0. Notation Buyer := 1.
  Notation Buy := 0. Notation Quit := 1.
  Definition lookup_type := TArrow (TInt (process Seller)) Nobody (TInt (process Seller)).
  Definition test_type B := TArrow (TInt B) Nobody (TBool B).
  Definition service_type :=
    TAll proc (TArrow (TInt (X 0)) Nobody (TArrow (test_type (X 0)) Nobody (TUnit (process Seller)))).

  Definition service :=
    TAbs proc (Abs (TInt (X 0)) Nobody (Abs (test_type (X 0)) Nobody
      (let_in (TInt (process Seller)) (just [X 0]) (App (send_int (X 0) (process Seller)) (Var 1))
      (let_in (TInt (X 0)) Nobody (App (send_int (process Seller) (X 0)) (App (Var 3) (Var 0)))
      (Case (App (Var 2) (Var 0))
         (Select (X 0) (process Seller) Buy (Unit (process Seller)))
         (Select (X 0) (process Seller) Quit (Unit (process Seller)))))))).

  Definition sale :=
    Program [Seller; Buyer] []
      (let_in lookup_type (just [process Buyer]) (Abs (TInt (process Seller)) Nobody (Int 30 (process Seller)))
      (let_in service_type Nobody service
      (App (App (TApp (Var 0) (process Buyer)) (Int 1895 (process Buyer)))
        (Abs (TInt (process Buyer)) Nobody (yes (process Buyer)))))).

  Example bookseller : never_deadlocks sale
    (always_ends [(Buyer, Seller, None); (Seller, Buyer, None); (Buyer, Seller, Some Buy)] Seller LUnit).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.
End Bookseller.

Module Delegation.
  Notation Seller := 0. Notation Seller2 := 1. Notation Buyer := 2.
  Notation Continue := 0. Notation Disconnect := 1. Notation Delegate := 2.
  Definition sellers := just [process Seller; process Seller2].
  Definition service_type :=
    TAll (Base Proc sellers) (TArrow (TInt (X 0)) Nobody (TArrow (TBool (process Seller)) (just [process Seller2]) (TInt (X 0)))).

  Definition service :=
    TAbs (Base Proc sellers) (Abs (TInt (X 0)) Nobody (Abs (TBool (process Seller)) (just [process Seller2])
      (let_in (TInt (process Seller)) (just [process Seller2]) (App (send_int (X 0) (process Seller)) (Var 1))
      (Case (Var 1)
         (Select (process Seller) (X 0) Continue (Select (process Seller) (process Seller2) Disconnect
           (App (send_int (process Seller) (X 0)) (Int 30 (process Seller)))))
         (Select (process Seller) (X 0) Delegate (Select (process Seller) (process Seller2) Delegate
           (let_in (TArrow (TInt (process Seller2)) Nobody (TInt (X 0))) (just [process Seller])
             (App (Com (TFun proc (TArrow (TInt (X 0)) Nobody (TInt (X 1)))) (process Seller) (process Seller2))
                  (Abs (TInt (process Seller)) Nobody (App (send_int (process Seller) (X 0)) (Int 45 (process Seller)))))
             (App (Var 0) (App (send_int (process Seller) (process Seller2)) (Var 2)))))))))).

  Definition sale :=
    Program [Seller; Seller2; Buyer] []
      (let_in service_type Nobody service
        (App (App (TApp (Var 0) (process Buyer)) (Int 1895 (process Buyer))) (no (process Seller)))).

  Example delegation : never_deadlocks sale
    (always_ends [(Buyer, Seller, None); (Seller, Buyer, Some Delegate);
                  (Seller, Seller2, Some Delegate); (Seller, Seller2, None); (Seller, Seller2, None);
                  (Seller2, Buyer, None)] Buyer (LInt 45)).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.
End Delegation.

(** examples/witnesses/loop-with-exit.pchor: the two change roles in each round. *)
Module Recursion.
  Notation Alice := 0. Notation Bob := 1.
  Notation Again := 0. Notation Stop := 1.
  Definition bounce_type := TAll proc (TAll proc (TArrow (TBool (X 1)) (just [X 0]) (TInt (X 1)))).

  Definition bounce (go_on : ty -> tm) :=
    TAbs proc (TAbs proc (Abs (TBool (X 1)) (just [X 0])
      (Case (Var 0)
         (Select (X 1) (X 0) Again (App (send_int (X 0) (X 1)) (App (TApp (TApp (Def 0) (X 0)) (X 1)) (go_on (X 0)))))
         (Select (X 1) (X 0) Stop (Int 7 (X 1)))))).

  Definition rally go_on :=
    Program [Alice; Bob] [(bounce_type, bounce go_on)]
      (App (TApp (TApp (Def 0) (process Alice)) (process Bob)) (yes (process Alice))).

  Example recursion : never_deadlocks (rally no)
    (always_ends [(Alice, Bob, Some Again); (Bob, Alice, Some Stop); (Bob, Alice, None)]
       Alice (LInt 7)).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.

  Example endless_recursion : never_deadlocks (rally yes) (fun _ _ => True).
  Proof. apply sound_if_accepted; [vm_compute; reflexivity.. | auto]. Qed.
End Recursion.

(** One function sends whatever an unknown type function puts at Alice. Its instance has a share at Carol too. *)
Module HigherKinds.
  Notation Alice := 0. Notation Bob := 1. Notation Carol := 2.

  Definition ship :=
    TAbs (Arrow proc star (just [process Alice; process Bob]))
      (Abs (TCall (X 0) (process Alice)) (just [process Alice; process Bob; X 0])
        (App (Com (X 0) (process Alice) (process Bob)) (Var 0))).

  Definition shipment :=
    Program [Alice; Bob; Carol] []
      (Fst (App (TApp ship (TFun proc (TProd (TInt (X 0)) (TInt (process Carol)))))
                (Pair (Int 1 (process Alice)) (Int 2 (process Carol))))).

  Example higher_kinds : never_deadlocks shipment (always_ends [(Alice, Bob, None)] Bob (LInt 1)).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.
End HigherKinds.

(** A policy that always waits is safe for every program. *)
Example always_waiting p : is_safe (fun _ _ => false) p.
Proof. done. Qed.
