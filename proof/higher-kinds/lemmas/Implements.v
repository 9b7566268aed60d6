(** [implements P Γ B M τ]: the local term [B] does [P]'s part of [M], which has no free type variable.

    There is a rule for each clause of projection, with no order among them and no merging. Projections are related, and
    unlike projection the relation is kept by every step. The proofs use the names that the premises have here. *)

From PolyChor Require Export Safety Extension Swapping.

Inductive com_part (P Q R : name) : ltm -> Prop :=
| part_self t : P = Q -> P = R -> com_part P Q R (LAbs t (LVar 0))
| part_send : P = Q -> P <> R -> com_part P Q R (LSend (lprocess R))
| part_recv : P <> Q -> P = R -> com_part P Q R (LRecv (lprocess Q))
| part_sub : P <> Q -> P <> R -> com_part P Q R (LSub (lprocess Q) (lprocess R)).

Section Relation.
  Context (Θ : list name) (Σ : list ty).
  Notation ok := (typed Σ (declaring Θ)).

  Inductive implements (P : name) : list ty -> ltm -> tm -> ty -> Prop :=
  | i_silent Γ M τ (Htyped : ok Γ M τ) (Habsent : has P τ = false) (Hneeds : needs (is P) (whose (has P) Γ) M = false) :
      implements P Γ LBot M τ
  | i_ami Γ t b B1 B2 M τ (Htyped : ok Γ M τ) (Hclosed : closed_at t Ground) (Hsays : says P t b) :
      implements P Γ (if b then B1 else B2) M τ -> implements P Γ (LAmI t B1 B2) M τ
  | i_var Γ x τ (Htyped : ok Γ (Var x) τ) : implements P Γ (LVar x) (Var x) τ
  | i_def Γ f τ (Htyped : ok Γ (Def f) τ) : implements P Γ (LDef f) (Def f) τ
  | i_unit Γ ν τ (Htyped : ok Γ (Unit ν) τ) (Hpresent : has P τ = true) : implements P Γ LUnit (Unit ν) τ
  | i_int Γ n ν τ (Htyped : ok Γ (Int n ν) τ) (Hpresent : has P τ = true) : implements P Γ (LInt n) (Int n ν) τ
  | i_com Γ B υ Q R τ (Htyped : ok Γ (Com υ (process Q) (process R)) τ) (Hpresent : has P τ = true) (Hpart : com_part P Q R B) :
      implements P Γ B (Com υ (process Q) (process R)) τ
  | i_abs Γ t B υ ρ M τ1 s τ2 (Htyped : ok Γ (Abs υ ρ M) (TArrow τ1 s τ2)) (Hpresent : has P (TArrow τ1 s τ2) = true) :
      implements P (τ1 :: Γ) B M τ2 -> implements P Γ (LAbs t B) (Abs υ ρ M) (TArrow τ1 s τ2)
  | i_tabs Γ B K M K' τ (Htyped : ok Γ (TAbs K M) (TAll K' τ))
      (Hinstances : forall υ t, declaring Θ ⊢ υ ∷ K -> is_closed υ -> stands_for P (skeleton K) t υ ->
         implements P Γ (lsubst_types (linstance t) B) (subst_types (instance υ) M) (typeof Σ Γ (subst_types (instance υ) M))) :
      implements P Γ (LTAbs B) (TAbs K M) (TAll K' τ)
  | i_tapp Γ B t M υ K τ1 τ (Htyped : ok Γ (TApp M υ) τ) (Hkinded : declaring Θ ⊢ υ ∷ K) (Hdenotes : denotes P (skeleton K) t υ) :
      implements P Γ B M (TAll K τ1) -> implements P Γ (LTApp B t) (TApp M υ) τ
  | i_app Γ B1 B2 M N τ1 s τ2 (Htyped : ok Γ (App M N) τ2) :
      implements P Γ B1 M (TArrow τ1 s τ2) -> implements P Γ B2 N τ1 -> implements P Γ (LApp B1 B2) (App M N) τ2
  | i_app_function Γ B M N τ1 s τ2 (Htyped : ok Γ (App M N) τ2) (Habsent : has P (TArrow τ1 s τ2) = false) :
      implements P Γ B M (TArrow τ1 s τ2) -> implements P Γ LBot N τ1 -> implements P Γ B (App M N) τ2
  | i_app_argument Γ B M N τ1 s τ2 (Htyped : ok Γ (App M N) τ2) (Habsent : has P (TArrow τ1 s τ2) = false) :
      implements P Γ LBot M (TArrow τ1 s τ2) -> implements P Γ B N τ1 -> implements P Γ B (App M N) τ2
  | i_inl Γ t B υ M τ1 τ2 (Htyped : ok Γ (Inl υ M) (TSum τ1 τ2)) (Hpresent : has P (TSum τ1 τ2) = true) :
      implements P Γ B M τ1 -> implements P Γ (LInl t B) (Inl υ M) (TSum τ1 τ2)
  | i_inl_body Γ B υ M τ1 τ2 (Htyped : ok Γ (Inl υ M) (TSum τ1 τ2)) (Habsent : has P (TSum τ1 τ2) = false) :
      implements P Γ B M τ1 -> implements P Γ B (Inl υ M) (TSum τ1 τ2)
  | i_inr Γ t B υ M τ1 τ2 (Htyped : ok Γ (Inr υ M) (TSum τ1 τ2)) (Hpresent : has P (TSum τ1 τ2) = true) :
      implements P Γ B M τ2 -> implements P Γ (LInr t B) (Inr υ M) (TSum τ1 τ2)
  | i_inr_body Γ B υ M τ1 τ2 (Htyped : ok Γ (Inr υ M) (TSum τ1 τ2)) (Habsent : has P (TSum τ1 τ2) = false) :
      implements P Γ B M τ2 -> implements P Γ B (Inr υ M) (TSum τ1 τ2)
  | i_case Γ B B1 B2 M N1 N2 τ1 τ2 τ (Htyped : ok Γ (Case M N1 N2) τ) (Hpresent : has P (TSum τ1 τ2) = true) :
      implements P Γ B M (TSum τ1 τ2) -> implements P (τ1 :: Γ) B1 N1 τ -> implements P (τ2 :: Γ) B2 N2 τ ->
      implements P Γ (LCase B B1 B2) (Case M N1 N2) τ
  | i_case_scrutinee Γ B M N1 N2 τ1 τ2 τ (Htyped : ok Γ (Case M N1 N2) τ) (Habsent : has P (TSum τ1 τ2) = false) :
      implements P Γ B M (TSum τ1 τ2) -> implements P (τ1 :: Γ) LBot N1 τ -> implements P (τ2 :: Γ) LBot N2 τ ->
      implements P Γ B (Case M N1 N2) τ
  | i_case_merge Γ B M N1 N2 τ1 τ2 τ (Htyped : ok Γ (Case M N1 N2) τ) (Habsent : has P (TSum τ1 τ2) = false) :
      implements P Γ LBot M (TSum τ1 τ2) -> implements P (τ1 :: Γ) (lift 0 B) N1 τ -> implements P (τ2 :: Γ) (lift 0 B) N2 τ ->
      implements P Γ B (Case M N1 N2) τ
  | i_case_sequence Γ t B B' M N1 N2 τ1 τ2 τ (Htyped : ok Γ (Case M N1 N2) τ) (Habsent : has P (TSum τ1 τ2) = false) :
      implements P Γ B M (TSum τ1 τ2) -> implements P (τ1 :: Γ) B' N1 τ -> implements P (τ2 :: Γ) B' N2 τ ->
      implements P Γ (LApp (LAbs t B') B) (Case M N1 N2) τ
  | i_pair Γ B1 B2 M N τ1 τ2 (Htyped : ok Γ (Pair M N) (TProd τ1 τ2)) :
      implements P Γ B1 M τ1 -> implements P Γ B2 N τ2 -> implements P Γ (LPair B1 B2) (Pair M N) (TProd τ1 τ2)
  | i_pair_bot Γ M N τ1 τ2 (Htyped : ok Γ (Pair M N) (TProd τ1 τ2)) :
      implements P Γ LBot M τ1 -> implements P Γ LBot N τ2 -> implements P Γ LBot (Pair M N) (TProd τ1 τ2)
  | i_fst Γ B M τ1 τ2 (Htyped : ok Γ (Fst M) τ1) (Hpresent : has P (TProd τ1 τ2) = true) :
      implements P Γ B M (TProd τ1 τ2) -> implements P Γ (LFst B) (Fst M) τ1
  | i_fst_body Γ B M τ1 τ2 (Htyped : ok Γ (Fst M) τ1) (Habsent : has P (TProd τ1 τ2) = false) :
      implements P Γ B M (TProd τ1 τ2) -> implements P Γ B (Fst M) τ1
  | i_snd Γ B M τ1 τ2 (Htyped : ok Γ (Snd M) τ2) (Hpresent : has P (TProd τ1 τ2) = true) :
      implements P Γ B M (TProd τ1 τ2) -> implements P Γ (LSnd B) (Snd M) τ2
  | i_snd_body Γ B M τ1 τ2 (Htyped : ok Γ (Snd M) τ2) (Habsent : has P (TProd τ1 τ2) = false) :
      implements P Γ B M (TProd τ1 τ2) -> implements P Γ B (Snd M) τ2
  | i_choose Γ B Q R ℓ M τ (Htyped : ok Γ (Select (process Q) (process R) ℓ M) τ) (Hsender : P = Q) (Hreceiver : P <> R) :
      implements P Γ B M τ -> implements P Γ (LChoose (lprocess R) ℓ B) (Select (process Q) (process R) ℓ M) τ
  | i_offer Γ branches B Q R ℓ M τ (Htyped : ok Γ (Select (process Q) (process R) ℓ M) τ) (Hsender : P <> Q) (Hreceiver : P = R)
      (Hbranch : branch ℓ branches = Some B) :
      implements P Γ B M τ -> implements P Γ (LOffer (lprocess Q) branches) (Select (process Q) (process R) ℓ M) τ
  | i_select_other Γ B Q R ℓ M τ (Htyped : ok Γ (Select (process Q) (process R) ℓ M) τ) (Hends : P = Q <-> P = R) :
      implements P Γ B M τ -> implements P Γ B (Select (process Q) (process R) ℓ M) τ.
End Relation.

Lemma implements_typed Θ Σ P Γ B M τ : implements Θ Σ P Γ B M τ -> typed Σ (declaring Θ) Γ M τ.
Proof. now destruct 1. Qed.

Lemma implements_typeof Θ Σ P Γ B M τ : implements Θ Σ P Γ B M τ -> implements Θ Σ P Γ B M (typeof Σ Γ M).
Proof. intros Himplements. now rewrite (typeof_typed _ _ _ _ _ (implements_typed _ _ _ _ _ _ _ Himplements)). Qed.

Lemma bot_is_absent Θ Σ P Γ M τ : implements Θ Σ P Γ LBot M τ -> has P τ = false.
Proof.
  remember LBot as B. induction 1; subst; try discriminate; auto.
  all: try solve [autorewrite with presence in Habsent; unbool; tauto].
  - inv Hpart.
  - rewrite has_product. apply orb_false_intro; auto.
Qed.

Lemma implements_extends Θ Σ P Γ B M τ :
  implements Θ Σ P Γ B M τ -> forall B', extends P B B' -> implements Θ Σ P Γ B' M τ.
Proof.
  assert (Same : forall B, extends P B B) by apply ext_same.
  induction 1; intros C E.
  - inv E. now apply i_silent.
  - inversion E as [| | | | | | | | | | | | |? ? ? ? ? ? Hreplaces]; subst; [eapply i_ami; eassumption|]. specialize (Hreplaces _ Hclosed).
    apply (i_ami _ _ _ _ _ b); eauto using alike_says; [apply (alike_closed _ _ _ _ Hreplaces) | destruct b; auto].
  - inv E. now apply i_var.
  - inv E. now apply i_def.
  - inv E. now apply i_unit.
  - inv E. now apply i_int.
  - apply i_com; auto. inv Hpart; inv E; try match goal with E : extends _ (LVar _) _ |- _ => inv E end; now constructor.
  - inv E; apply i_abs; auto.
  - inv E; apply i_tabs; eauto.
  - inv E; eapply i_tapp; eauto using denotes_replaced.
  - inv E; eapply i_app; eauto.
  - eapply i_app_function; eauto.
  - eapply i_app_argument; eauto.
  - inv E; apply i_inl; auto.
  - apply i_inl_body; auto.
  - inv E; apply i_inr; auto.
  - apply i_inr_body; auto.
  - inv E; eapply i_case; eauto.
  - eapply i_case_scrutinee; eauto.
  - eapply i_case_merge; eauto using extends_lift.
  - inv E; [|match goal with E : extends _ (LAbs _ _) _ |- _ => inv E end]; eapply i_case_sequence; eauto.
  - inv E; apply i_pair; auto.
  - inv E. now apply i_pair_bot.
  - inv E; eapply i_fst; eauto.
  - eapply i_fst_body; eauto.
  - inv E; eapply i_snd; eauto.
  - eapply i_snd_body; eauto.
  - inv E; apply i_choose; auto.
  - inversion E as [| | | | | | | | | | | |? ? more Hall Heach|]; subst; [eapply i_offer; eauto|].
    destruct (Hall _ _ Hbranch) as [B' HB']. eapply i_offer; eauto.
  - apply i_select_other; auto.
Qed.

(** A value that implements a [Fun] takes the normal form of its argument, as the [Fun] does. *)
Lemma type_function_instance Θ Σ P L K0 M K τ υ t :
  implements Θ Σ P [] L (TAbs K0 M) (TAll K τ) -> is_local_value L = true -> declaring Θ ⊢ υ ∷ K -> denotes P (skeleton K) t υ ->
  exists B v, L = LTAbs B /\ normal_form P t v /\
    let instantiated := subst_types (instance (normal υ)) M in
    implements Θ Σ P [] (lsubst_types (linstance v) B) instantiated (typeof Σ [] instantiated).
Proof.
  intros HL Hvalue Hυ (v & Hv & Hstands)%(denotes_normal _ _ _ _ _ Hυ). inv HL; try done. inv Htyped. eexists _, v.
  rewrite skeleton_map in Hstands. split_and!; auto. apply Hinstances; eauto using normal_is_closed.
  apply classified_normal, kinded_at_written; eauto with shapes.
Qed.
