(** [implements P Γ B M τ]: the local term [B] does [P]'s part of [M], which has no free type variable.

    There is a rule for each clause of projection, with no order among them and no merging. Projections are related, and
    unlike projection the relation is kept by every step. *)

From PolyChor Require Export Safety Extension.

Notation has P τ := (present (view_of P) τ).

(** The local type [t] tells [P] all that it can ask about [τ]. *)
Definition stands_for (P : name) (t : lty) (τ : ty) : Prop :=
  is_in P t = Some (has P τ) /\ forall Q, τ = process Q -> t = lprocess Q.

Definition denotes (P : name) (t : lty) (τ : ty) : Prop :=
  is_in P t = Some (has P τ) /\ forall Q, τ = process Q -> named P t = Some Q.

Inductive com_part (P Q R : name) : ltm -> Prop :=
| part_self t : P = Q -> P = R -> com_part P Q R (LAbs t (LVar 0))
| part_send : P = Q -> P <> R -> com_part P Q R (LSend (lprocess R))
| part_recv : P <> Q -> P = R -> com_part P Q R (LRecv (lprocess Q))
| part_sub : P <> Q -> P <> R -> com_part P Q R (LSub (lprocess Q) (lprocess R)).

Section Relation.
  Context (Θ : list name) (Σ : list ty).
  Notation ok := (typed Θ Σ []).

  Inductive implements (P : name) : list ty -> ltm -> tm -> ty -> Prop :=
  | i_silent Γ M τ :
      ok Γ M τ -> has P τ = false -> needs (view_of P) (whose (present (view_of P)) Γ) M = false ->
        implements P Γ LBot M τ
  | i_ami Γ t b B1 B2 M τ :
      ok Γ M τ -> is_in P t = Some b -> implements P Γ (if b then B1 else B2) M τ -> implements P Γ (LAmI t B1 B2) M τ
  | i_var Γ x τ : ok Γ (Var x) τ -> implements P Γ (LVar x) (Var x) τ
  | i_def Γ f τ : ok Γ (Def f) τ -> implements P Γ (LDef f) (Def f) τ
  | i_unit Γ ν τ : ok Γ (Unit ν) τ -> has P τ = true -> implements P Γ LUnit (Unit ν) τ
  | i_int Γ n ν τ : ok Γ (Int n ν) τ -> has P τ = true -> implements P Γ (LInt n) (Int n ν) τ
  | i_com Γ B σ Q R τ :
      ok Γ (Com σ (process Q) (process R)) τ -> has P τ = true -> com_part P Q R B ->
      implements P Γ B (Com σ (process Q) (process R)) τ
  | i_abs Γ t B τ1 ρ M s τ2 :
      ok Γ (Abs τ1 ρ M) (TArrow τ1 s τ2) -> has P (TArrow τ1 s τ2) = true -> implements P (τ1 :: Γ) B M τ2 ->
      implements P Γ (LAbs t B) (Abs τ1 ρ M) (TArrow τ1 s τ2)
  | i_tabs Γ B s ρ M K τ :
      ok Γ (TAbs s ρ M) (TAll K τ) ->
      (forall σ t, has_kind Θ [] σ K -> stands_for P t σ ->
         implements P Γ (lsubst_types (linstance t) B) (subst_types (instance σ) M) (subst (instance σ) τ)) ->
      implements P Γ (LTAbs B) (TAbs s ρ M) (TAll K τ)
  | i_tapp Γ B t M σ K τ :
      ok Γ (TApp M σ) (subst (instance σ) τ) -> has_kind Θ [] σ K -> denotes P t σ -> implements P Γ B M (TAll K τ) ->
      implements P Γ (LTApp B t) (TApp M σ) (subst (instance σ) τ)
  | i_app Γ B1 B2 M N τ1 s τ2 :
      ok Γ (App M N) τ2 -> implements P Γ B1 M (TArrow τ1 s τ2) -> implements P Γ B2 N τ1 ->
      implements P Γ (LApp B1 B2) (App M N) τ2
  | i_app_function Γ B M N τ1 s τ2 :
      ok Γ (App M N) τ2 -> has P (TArrow τ1 s τ2) = false ->
      implements P Γ B M (TArrow τ1 s τ2) -> implements P Γ LBot N τ1 -> implements P Γ B (App M N) τ2
  | i_app_argument Γ B M N τ1 s τ2 :
      ok Γ (App M N) τ2 -> has P (TArrow τ1 s τ2) = false ->
      implements P Γ LBot M (TArrow τ1 s τ2) -> implements P Γ B N τ1 -> implements P Γ B (App M N) τ2
  | i_inl Γ t B M τ1 τ2 :
      ok Γ (Inl τ2 M) (TSum τ1 τ2) -> has P (TSum τ1 τ2) = true -> implements P Γ B M τ1 ->
      implements P Γ (LInl t B) (Inl τ2 M) (TSum τ1 τ2)
  | i_inl_body Γ B M τ1 τ2 :
      ok Γ (Inl τ2 M) (TSum τ1 τ2) -> has P (TSum τ1 τ2) = false -> implements P Γ B M τ1 ->
      implements P Γ B (Inl τ2 M) (TSum τ1 τ2)
  | i_inr Γ t B M τ1 τ2 :
      ok Γ (Inr τ1 M) (TSum τ1 τ2) -> has P (TSum τ1 τ2) = true -> implements P Γ B M τ2 ->
      implements P Γ (LInr t B) (Inr τ1 M) (TSum τ1 τ2)
  | i_inr_body Γ B M τ1 τ2 :
      ok Γ (Inr τ1 M) (TSum τ1 τ2) -> has P (TSum τ1 τ2) = false -> implements P Γ B M τ2 ->
      implements P Γ B (Inr τ1 M) (TSum τ1 τ2)
  | i_case Γ B B1 B2 M N1 N2 τ1 τ2 τ :
      ok Γ (Case M N1 N2) τ -> has P (TSum τ1 τ2) = true -> implements P Γ B M (TSum τ1 τ2) ->
      implements P (τ1 :: Γ) B1 N1 τ -> implements P (τ2 :: Γ) B2 N2 τ ->
        implements P Γ (LCase B B1 B2) (Case M N1 N2) τ
  | i_case_scrutinee Γ B M N1 N2 τ1 τ2 τ :
      ok Γ (Case M N1 N2) τ -> has P (TSum τ1 τ2) = false -> implements P Γ B M (TSum τ1 τ2) ->
      implements P (τ1 :: Γ) LBot N1 τ -> implements P (τ2 :: Γ) LBot N2 τ -> implements P Γ B (Case M N1 N2) τ
  | i_case_merge Γ B M N1 N2 τ1 τ2 τ :
      ok Γ (Case M N1 N2) τ -> has P (TSum τ1 τ2) = false -> implements P Γ LBot M (TSum τ1 τ2) ->
      implements P (τ1 :: Γ) (lift 0 B) N1 τ -> implements P (τ2 :: Γ) (lift 0 B) N2 τ ->
        implements P Γ B (Case M N1 N2) τ
  | i_case_sequence Γ t B B' M N1 N2 τ1 τ2 τ :
      ok Γ (Case M N1 N2) τ -> has P (TSum τ1 τ2) = false -> implements P Γ B M (TSum τ1 τ2) ->
      implements P (τ1 :: Γ) B' N1 τ -> implements P (τ2 :: Γ) B' N2 τ ->
        implements P Γ (LApp (LAbs t B') B) (Case M N1 N2) τ
  | i_pair Γ B1 B2 M N τ1 τ2 :
      ok Γ (Pair M N) (TProd τ1 τ2) -> implements P Γ B1 M τ1 -> implements P Γ B2 N τ2 ->
      implements P Γ (LPair B1 B2) (Pair M N) (TProd τ1 τ2)
  | i_pair_bot Γ M N τ1 τ2 :
      ok Γ (Pair M N) (TProd τ1 τ2) -> implements P Γ LBot M τ1 -> implements P Γ LBot N τ2 ->
      implements P Γ LBot (Pair M N) (TProd τ1 τ2)
  | i_fst Γ B M τ1 τ2 :
      ok Γ (Fst M) τ1 -> has P (TProd τ1 τ2) = true -> implements P Γ B M (TProd τ1 τ2) ->
        implements P Γ (LFst B) (Fst M) τ1
  | i_fst_body Γ B M τ1 τ2 :
      ok Γ (Fst M) τ1 -> has P (TProd τ1 τ2) = false -> implements P Γ B M (TProd τ1 τ2) -> implements P Γ B (Fst M) τ1
  | i_snd Γ B M τ1 τ2 :
      ok Γ (Snd M) τ2 -> has P (TProd τ1 τ2) = true -> implements P Γ B M (TProd τ1 τ2) ->
        implements P Γ (LSnd B) (Snd M) τ2
  | i_snd_body Γ B M τ1 τ2 :
      ok Γ (Snd M) τ2 -> has P (TProd τ1 τ2) = false -> implements P Γ B M (TProd τ1 τ2) -> implements P Γ B (Snd M) τ2
  | i_choose Γ B Q R ℓ M τ :
      ok Γ (Select (process Q) (process R) ℓ M) τ -> P = Q -> P <> R -> implements P Γ B M τ ->
      implements P Γ (LChoose (lprocess R) ℓ B) (Select (process Q) (process R) ℓ M) τ
  | i_offer Γ branches B Q R ℓ M τ :
      ok Γ (Select (process Q) (process R) ℓ M) τ -> P <> Q -> P = R -> branch ℓ branches = Some B ->
        implements P Γ B M τ ->
      implements P Γ (LOffer (lprocess Q) branches) (Select (process Q) (process R) ℓ M) τ
  | i_select_other Γ B Q R ℓ M τ :
      ok Γ (Select (process Q) (process R) ℓ M) τ -> (P = Q <-> P = R) -> implements P Γ B M τ ->
      implements P Γ B (Select (process Q) (process R) ℓ M) τ.
End Relation.

Lemma implements_typed Θ Σ P Γ B M τ : implements Θ Σ P Γ B M τ -> typed Θ Σ [] Γ M τ.
Proof. now destruct 1. Qed.

Lemma bot_is_absent Θ Σ P Γ M τ : implements Θ Σ P Γ LBot M τ -> has P τ = false.
Proof.
  remember LBot as B. induction 1; subst; try discriminate; auto.
  all: try solve [match goal with H : has _ _ = false |- _ => autorewrite with presence in H; unbool; tauto end].
  - inv H1.
  - now rewrite present_prod, IHimplements1, IHimplements2.
Qed.

Lemma implements_extends Θ Σ P Γ B M τ :
  implements Θ Σ P Γ B M τ -> forall B', extends P B B' -> implements Θ Σ P Γ B' M τ.
Proof.
  assert (Same : forall B, extends P B B) by apply ext_same.
  induction 1; intros C E.
  - inv E. now apply i_silent.
  - inv E; apply (i_ami _ _ _ _ _ b); try congruence. destruct b; auto.
  - inv E. now apply i_var.
  - inv E. now apply i_def.
  - inv E. now apply i_unit.
  - inv E. now apply i_int.
  - apply i_com; auto. inv H1; inv E; try match goal with E : extends _ (LVar _) _ |- _ => inv E end; now constructor.
  - inv E; apply i_abs; auto.
  - inv E; apply i_tabs; auto. intros σ t Hσ Ht. apply (H1 σ t); auto. destruct Ht. eauto.
  - inv E; eapply i_tapp; eauto. destruct H1. split; intros; etrans; eauto.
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
    destruct (Hall _ _ H2) as [B' HB']. eapply i_offer; eauto.
  - apply i_select_other; auto.
Qed.
