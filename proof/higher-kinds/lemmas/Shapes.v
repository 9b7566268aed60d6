(** Renaming and substitution keep shapes. *)

From PolyChor Require Export Substitution.

Global Hint Constructors shaped : shapes.

(** Induction on a derivation of [shaped], with the same names in every proof. *)
Ltac shape_induction H :=
  induction H as [S a s Ha | S ν Hν IH | S ν Hν IH | S τ1 ρ τ2 s H1 IH1 Hρ IHρ H2 IH2 | S τ1 τ2 H1 IH1 H2 IH2
    | S τ1 τ2 H1 IH1 H2 IH2 | S K τ s HK IHK Hτ IH | S K τ s s1 s2 Hs1 HK IHK Hτ IH | S τ1 τ2 s1 s2 H1 IH1 H2 IH2
    | S | S | S τ1 τ2 s1 s2 H1 IH1 H2 IH2].

Lemma shaped_agree S τ s : shaped S τ s -> forall S', (forall a, a ∈ free τ -> S' a = S a) -> shaped S' τ s.
Proof.
  intros Hshaped. shape_induction Hshaped; intros S' HS; econstructor; try eassumption.
  1: rewrite HS; simpl; set_solver.
  all: try (first [apply IH | apply IH1 | apply IH2 | apply IHρ]; intros; apply HS; simpl; set_solver).
  all: try (apply IHK; intros; apply HS; rewrite ?in_binder, ?in_fun; auto).
  all: apply IH; each_symbol; intros; auto; apply HS; rewrite ?in_binder, ?in_fun; auto.
Qed.

Lemma shaped_ext S S' τ s : shaped S τ s -> (forall a, S' a = S a) -> shaped S' τ s.
Proof. eauto using shaped_agree. Qed.

Lemma shaped_rename S τ s : shaped S τ s -> forall r S', (forall a, S' (r a) = S a) -> shaped S' (rename r τ) s.
Proof.
  intros Hshaped. shape_induction Hshaped; intros r S' HS; simpl; econstructor; open_kinds; eauto; try congruence.
  all: apply IH; now each_symbol.
Qed.

Lemma shaped_shift S τ s s' : shaped S τ s -> shaped (under s' S) (rename shift τ) s.
Proof. intros Hτ. eapply shaped_rename; [exact Hτ | apply under_shift]. Qed.

Definition keeps_shapes (S : symbol -> shape) (σ : symbol -> ty) (S' : symbol -> shape) : Prop :=
  forall a, shaped S' (σ a) (S a).

Lemma keeps_shapes_id S : keeps_shapes S TSym S.
Proof. now constructor. Qed.

Lemma keeps_shapes_up S σ S' s : keeps_shapes S σ S' -> keeps_shapes (under s S) (up σ) (under s S').
Proof. intros Hσ. red. each_symbol; [now constructor | apply shaped_shift, Hσ]. Qed.

Lemma keeps_shapes_under S σ S' τ s : keeps_shapes S σ S' -> shaped S' τ s -> keeps_shapes (under s S) (under τ σ) S'.
Proof. intros Hσ Hτ. red. now each_symbol. Qed.

Lemma shaped_subst S τ s : shaped S τ s -> forall σ S', keeps_shapes S σ S' -> shaped S' (subst σ τ) s.
Proof.
  intros Hshaped. shape_induction Hshaped; intros σ S' Hσ; simpl; [subst; apply Hσ|..].
  all: econstructor; open_kinds; eauto using keeps_shapes_up.
Qed.

Global Hint Resolve keeps_shapes_id keeps_shapes_up keeps_shapes_under shaped_subst shaped_shift : shapes.

Lemma shaped_instance S τ υ s1 s2 : shaped (under s1 S) τ s2 -> shaped S υ s1 -> shaped S (subst (instance υ) τ) s2.
Proof. eauto with shapes. Qed.

(** A type of each shape in which nobody is present. *)
Fixpoint plain_kind (s : shape) : kind :=
  match s with Ground => star | To s1 s2 => Arrow (plain_kind s1) (plain_kind s2) Nobody end.

Fixpoint blank (s : shape) : ty := match s with Ground => Nobody | To s1 s2 => TFun (plain_kind s1) (blank s2) end.

Lemma shape_of_plain s : shape_of_kind (plain_kind s) = s.
Proof. induction s; simpl; congruence. Qed.

Lemma blank_shaped s : forall S, shaped S (blank s) s.
Proof.
  assert (forall S s, shaped S (restrictions (plain_kind s)) Ground).
  { intros S s'. induction s'; simpl; rewrite ?restrictions_arrow; repeat econstructor; eassumption. }
  induction s; simpl; eauto using shape_of_plain with shapes.
Qed.

Lemma shaped_unshift S τ s s' : shaped (under s' S) (rename shift τ) s -> shaped S τ s.
Proof. intros Hτ. rewrite <- (instance_shift (blank s') τ). eauto using shaped_instance, blank_shaped. Qed.

Lemma shape_of_shaped S τ s : shaped S τ s -> shape_of S τ = s.
Proof. intros Hshaped. shape_induction Hshaped; simpl; subst; now rewrite ?IH, ?IH1. Qed.

Lemma shape_of_rename τ : forall r S S', (forall a, S' (r a) = S a) -> shape_of S' (rename r τ) = shape_of S τ.
Proof.
  type_induction τ; intros r S S' HS; simpl; auto; [|now erewrite IH1 by eassumption].
  open_kinds. f_equal. apply IH. now each_symbol.
Qed.

Lemma has_shape_arrow S K1 K2 ρ :
  has_shape S (restrictions (Arrow K1 K2 ρ)) <->
  has_shape S (restrictions K1) /\ has_shape S (restrictions K2) /\ has_shape S ρ.
Proof.
  rewrite restrictions_arrow. unfold has_shape. split; [|intros ([] & [] & []); eauto with shapes].
  intros [s Hall]. inversion Hall as [| | | | | | | | | | |? ? ? ? Hparts]. inv Hparts. eauto 6.
Qed.

Lemma has_shape_subst S τ σ S' : has_shape S τ -> keeps_shapes S σ S' -> has_shape S' (subst σ τ).
Proof. intros [s ?] ?. exists s. eauto with shapes. Qed.
