(** The hypotheses of the theorems can be met: three programs of examples/, and what the theorems say of them. *)

From PolyChor Require Import Programs Checking Evaluating Theorems.

(** The program is well-typed and projects, and no schedule of its network gets stuck. *)
Definition is_safe (p : program ty) (also : (name -> local_definitions) -> network -> Prop) : Prop :=
  exists τ 𝔻 𝒩, well_typed p τ /\ project_program p = Some (𝔻, 𝒩) /\ also 𝔻 𝒩 /\
    forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' -> has_ended 𝒩' \/ exists m 𝒩'', network_step 𝔻 𝒩' m 𝒩''.

(** Every schedule can be completed, with these messages and with this result at [P]. *)
Definition always_ends (messages : list message) (P : name) (result : ltm) 𝔻 (𝒩 : network) : Prop :=
  forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' ->
    exists u last, run (network_step 𝔻) 𝒩' u last /\ has_ended last /\ last !! P = Some result /\
                   forall Q, seen_by Q (t ++ u) = seen_by Q (map Some messages).

Lemma seen_by_messages P t : seen_by P (map Some (omap id t)) = seen_by P t.
Proof. unfold seen_by. induction t as [|[] ? IH]; csimpl; now rewrite ?IH. Qed.

Definition is_accepted {A} (v : verdict A) : bool := if v then true else false.

Lemma safe_if_accepted w (p := normal_program w) (also : _ -> _ -> Prop) :
  is_accepted (check_program w) = true -> is_defined (project_program p) = true ->
  (forall τ 𝔻 𝒩, well_typed p τ -> project_program p = Some (𝔻, 𝒩) -> also 𝔻 𝒩) -> is_safe p also.
Proof.
  destruct (check_program w) as [τ|] eqn:Hτ, (project_program p) as [[𝔻 𝒩]|] eqn:Hp; try discriminate. intros _ _ H.
  apply checker_sound in Hτ. exists τ, 𝔻, 𝒩. split; [exact Hτ|]. split; [exact Hp|].
  split; [eauto | exact (deadlock_freedom _ _ _ _ Hτ Hp)].
Qed.

Definition literal (V : tm) : option (name * ltm) :=
  match V with Unit (process P) => Some (P, LUnit) | Int n (process P) => Some (P, LInt n) | _ => None end.

Lemma ends_as_evaluated w (p := normal_program w) messages P result :
  is_accepted (check_program w) = true -> is_defined (project_program p) = true ->
  prod_map (omap id) literal (evaluate (definitions p) 100 (main p)) = (messages, Some (P, result)) ->
  is_safe p (always_ends messages P result).
Proof.
  intros Hw Hp. destruct (evaluate _ _ _) as [c V] eqn:Hc. intros [= <- HV]. apply evaluator_sound in Hc.
  apply (safe_if_accepted w _ Hw Hp). intros τ 𝔻 𝒩 Hτ H𝒩 t 𝒩' Ht.
  assert (is_value V = true /\ P ∈ processes p /\ forall L, is_share P V τ L -> L = result) as (Hvalue & HP & Hshare).
  { destruct (preservation _ _ _ _ Hτ Hc) as [_ Hty]. unfold literal in HV. repeat case_match; inv HV; inv Hty.
    all: split; [reflexivity | split; [eapply process_declared; eassumption|]]; cbn [is_share].
    all: rewrite ?present_unit, ?present_int, present_process, bool_decide_true by auto; intros []; naive_solver. }
  destruct (agreement _ _ _ _ Hτ H𝒩 _ _ Hc Hvalue) as (steps & last & ? & Hholds & Hall).
  destruct (Hall _ _ Ht) as (u & ? & _ & ?), (Hholds P HP) as (L & ? & ->%Hshare).
  exists u, last. repeat split; auto. intros Q. now rewrite seen_by_messages.
Qed.

Notation at_ P := (WAtom (Name P)).
Notation X i := (WAtom (TVar i)).
Definition just (members : list wty) := SetOf false members.
Definition WBool ν := WSum (WUnit ν) (WUnit ν).
Definition yes ν := Inl (WUnit ν) (Unit ν).
Definition no ν := Inr (WUnit ν) (Unit ν).
Definition send_int := Com (WFun Proc (just []) (WInt (X 0))).
Definition let_in (τ : wty) (ρ : written_set wty) (M N : term wty) := App (Abs τ ρ N) M.
Definition anyone : written_set wty := SetOf true [].

Module Bookseller.
  Notation Seller := 0. Notation Buyer := 1.
  Notation Buy := 0. Notation Quit := 1.
  Definition lookup_type := WArrow (WInt (at_ Seller)) (just []) (WInt (at_ Seller)).
  Definition test_type B := WArrow (WInt B) (just []) (WBool B).
  Definition service_type :=
    WAll Proc (just []) (WArrow (WInt (X 0)) (just []) (WArrow (test_type (X 0)) (just []) (WUnit (at_ Seller)))).

  Definition service :=
    TAbs Proc (just []) (Abs (WInt (X 0)) (just []) (Abs (test_type (X 0)) (just [])
      (let_in (WInt (at_ Seller)) (just [X 0]) (App (send_int (X 0) (at_ Seller)) (Var 1))
      (let_in (WInt (X 0)) (just []) (App (send_int (at_ Seller) (X 0)) (App (Var 3) (Var 0)))
      (Case (App (Var 2) (Var 0))
         (Select (X 0) (at_ Seller) Buy (Unit (at_ Seller)))
         (Select (X 0) (at_ Seller) Quit (Unit (at_ Seller)))))))).

  Definition sale :=
    Program [Seller; Buyer] []
      (let_in lookup_type (just [at_ Buyer]) (Abs (WInt (at_ Seller)) (just []) (Int 30 (at_ Seller)))
      (let_in service_type (just []) service
      (App (App (TApp (Var 0) (at_ Buyer)) (Int 1895 (at_ Buyer)))
        (Abs (WInt (at_ Buyer)) (just []) (yes (at_ Buyer)))))).

  Example bookseller : is_safe (normal_program sale)
    (always_ends [Message Buyer Seller None; Message Seller Buyer None; Message Buyer Seller (Some Buy)] Seller LUnit).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.
End Bookseller.

Module Delegation.
  Notation Seller := 0. Notation Seller2 := 1. Notation Buyer := 2.
  Notation Continue := 0. Notation Disconnect := 1. Notation Delegate := 2.
  Definition sellers := just [at_ Seller; at_ Seller2].
  Definition service_type :=
    WAll Proc sellers (WArrow (WInt (X 0)) (just []) (WArrow (WBool (at_ Seller)) (just [at_ Seller2]) (WInt (X 0)))).

  Definition service :=
    TAbs Proc sellers (Abs (WInt (X 0)) (just []) (Abs (WBool (at_ Seller)) (just [at_ Seller2])
      (let_in (WInt (at_ Seller)) (just [at_ Seller2]) (App (send_int (X 0) (at_ Seller)) (Var 1))
      (Case (Var 1)
         (Select (at_ Seller) (X 0) Continue (Select (at_ Seller) (at_ Seller2) Disconnect
           (App (send_int (at_ Seller) (X 0)) (Int 30 (at_ Seller)))))
         (Select (at_ Seller) (X 0) Delegate (Select (at_ Seller) (at_ Seller2) Delegate
           (let_in (WArrow (WInt (at_ Seller2)) (just []) (WInt (X 0))) (just [at_ Seller])
             (App (Com (WFun Proc (just []) (WArrow (WInt (X 0)) (just []) (WInt (X 1)))) (at_ Seller) (at_ Seller2))
                  (Abs (WInt (at_ Seller)) (just []) (App (send_int (at_ Seller) (X 0)) (Int 45 (at_ Seller)))))
             (App (Var 0) (App (send_int (at_ Seller) (at_ Seller2)) (Var 2)))))))))).

  Definition sale :=
    Program [Seller; Seller2; Buyer] []
      (let_in service_type (just []) service
        (App (App (TApp (Var 0) (at_ Buyer)) (Int 1895 (at_ Buyer))) (no (at_ Seller)))).

  Example delegation : is_safe (normal_program sale)
    (always_ends [Message Buyer Seller None; Message Seller Buyer (Some Delegate);
                  Message Seller Seller2 (Some Delegate); Message Seller Seller2 None; Message Seller Seller2 None;
                  Message Seller2 Buyer None] Buyer (LInt 45)).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.
End Delegation.

(** examples/witnesses/loop-with-exit.pchor: the two change roles in each round. *)
Module Recursion.
  Notation Alice := 0. Notation Bob := 1.
  Notation Again := 0. Notation Stop := 1.
  Definition bounce_type := WAll Proc (just []) (WAll Proc (just []) (WArrow (WBool (X 1)) (just [X 0]) (WInt (X 1)))).

  Definition bounce (go_on : wty -> term wty) :=
    TAbs Proc (just []) (TAbs Proc (just []) (Abs (WBool (X 1)) (just [X 0])
      (Case (Var 0)
         (Select (X 1) (X 0) Again (App (send_int (X 0) (X 1)) (App (TApp (TApp (Def 0) (X 0)) (X 1)) (go_on (X 0)))))
         (Select (X 1) (X 0) Stop (Int 7 (X 1)))))).

  Definition rally go_on :=
    Program [Alice; Bob] [(bounce_type, bounce go_on)]
      (App (TApp (TApp (Def 0) (at_ Alice)) (at_ Bob)) (yes (at_ Alice))).

  Example recursion : is_safe (normal_program (rally no))
    (always_ends [Message Alice Bob (Some Again); Message Bob Alice (Some Stop); Message Bob Alice None]
       Alice (LInt 7)).
  Proof. apply ends_as_evaluated; vm_compute; reflexivity. Qed.

  Example endless_recursion : is_safe (normal_program (rally yes)) (fun _ _ => True).
  Proof. apply safe_if_accepted; [vm_compute; reflexivity.. | auto]. Qed.
End Recursion.
