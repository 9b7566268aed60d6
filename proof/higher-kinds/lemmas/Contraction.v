(** β is confluent, and [contract] finds the β-normal form of every type that has a shape. *)

From PolyChor Require Export NormalForms Shapes.

(** * Parallel reduction *)

Inductive beta : ty -> ty -> Prop :=
| beta_symbol a : beta (TSym a) (TSym a)
| beta_unit ν ν' : beta ν ν' -> beta (TUnit ν) (TUnit ν')
| beta_int ν ν' : beta ν ν' -> beta (TInt ν) (TInt ν')
| beta_arrow τ1 τ1' ρ ρ' τ2 τ2' : beta τ1 τ1' -> beta ρ ρ' -> beta τ2 τ2' -> beta (TArrow τ1 ρ τ2) (TArrow τ1' ρ' τ2')
| beta_sum τ1 τ1' τ2 τ2' : beta τ1 τ1' -> beta τ2 τ2' -> beta (TSum τ1 τ2) (TSum τ1' τ2')
| beta_product τ1 τ1' τ2 τ2' : beta τ1 τ1' -> beta τ2 τ2' -> beta (TProd τ1 τ2) (TProd τ1' τ2')
| beta_all K K' τ τ' :
    skeleton K = skeleton K' -> beta (restrictions K) (restrictions K') -> beta τ τ' -> beta (TAll K τ) (TAll K' τ')
| beta_fun K K' τ τ' :
    skeleton K = skeleton K' -> beta (restrictions K) (restrictions K') -> beta τ τ' -> beta (TFun K τ) (TFun K' τ')
| beta_call τ1 τ1' τ2 τ2' : beta τ1 τ1' -> beta τ2 τ2' -> beta (TCall τ1 τ2) (TCall τ1' τ2')
| beta_nobody : beta Nobody Nobody
| beta_everyone : beta Everyone Everyone
| beta_both τ1 τ1' τ2 τ2' : beta τ1 τ1' -> beta τ2 τ2' -> beta (Both τ1 τ2) (Both τ1' τ2')
| beta_redex K τ1 τ1' τ2 τ2' : beta τ1 τ1' -> beta τ2 τ2' -> beta (TCall (TFun K τ1) τ2) (subst (instance τ2') τ1').

Ltac beta_induction H :=
  induction H as [a | ν ν' Hν IH | ν ν' Hν IH | τ1 τ1' ρ ρ' τ2 τ2' B1 IH1 Bρ IHρ B2 IH2 | τ1 τ1' τ2 τ2' B1 IH1 B2 IH2
    | τ1 τ1' τ2 τ2' B1 IH1 B2 IH2 | K K' τ τ' Hskeleton BK IHK Bτ IH | K K' τ τ' Hskeleton BK IHK Bτ IH
    | τ1 τ1' τ2 τ2' B1 IH1 B2 IH2 | | | τ1 τ1' τ2 τ2' B1 IH1 B2 IH2 | K τ1 τ1' τ2 τ2' B1 IH1 B2 IH2].

Notation betas := (rtc beta).

Lemma beta_refl τ : beta τ τ.
Proof. type_induction τ; now constructor. Qed.

Lemma beta_rename τ τ' : beta τ τ' -> forall r, beta (rename r τ) (rename r τ').
Proof. intros Hbeta. beta_induction Hbeta; intros r; rewrite ?rename_instance; simpl; constructor; open_kinds; auto. Qed.

Lemma beta_subst τ τ' : beta τ τ' -> forall σ σ', (forall a, beta (σ a) (σ' a)) -> beta (subst σ τ) (subst σ' τ').
Proof.
  assert (forall σ σ', (forall a, beta (σ a) (σ' a)) -> forall a, beta (up σ a) (up σ' a)).
  { intros σ σ' Hσ. each_symbol; auto using beta_refl, beta_rename. }
  intros Hbeta. beta_induction Hbeta; intros σ σ' Hσ; rewrite ?subst_instance; simpl; auto.
  all: constructor; open_kinds; auto.
Qed.

Lemma betas_subst σ τ τ' : betas τ τ' -> betas (subst σ τ) (subst σ τ').
Proof. apply rtc_congruence. auto using beta_subst, beta_refl. Qed.

Lemma beta_shaped τ τ' : beta τ τ' -> forall S s, shaped S τ s -> shaped S τ' s.
Proof.
  intros Hbeta. beta_induction Hbeta; intros S s Hshaped; auto; inv Hshaped.
  all: try pose proof (shape_of_skeleton _ _ Hskeleton) as Hsame.
  all: try solve [econstructor; rewrite <- ?Hsame; eauto].
  match goal with Hfun : shaped _ (TFun _ _) _ |- _ => inv Hfun end. eauto using shaped_instance.
Qed.

Lemma betas_shaped S τ τ' s : betas τ τ' -> shaped S τ s -> shaped S τ' s.
Proof. induction 1; eauto using beta_shaped. Qed.

Lemma beta_symbols r τ τ' : beta τ τ' -> forall a, a ∈ symbols r τ' -> a ∈ symbols r τ.
Proof.
  intros Hbeta. beta_induction Hbeta; intros b; rewrite ?in_binder, ?in_fun.
  1-12: simpl; rewrite ?elem_of_app; naive_solver.
  change (symbols r (TCall ?f ?x)) with (symbols r f ++ symbols r x). rewrite elem_of_app, in_fun, in_subst.
  intros (a & Ha). revert a Ha. each_symbol; [|rewrite elem_of_list_singleton]; naive_solver.
Qed.

(** * Confluence *)

Fixpoint develop (τ : ty) : ty :=
  match τ with
  | TSym _ | Nobody | Everyone => τ
  | TUnit ν => TUnit (develop ν)
  | TInt ν => TInt (develop ν)
  | TArrow τ1 ρ τ2 => TArrow (develop τ1) (develop ρ) (develop τ2)
  | TSum τ1 τ2 => TSum (develop τ1) (develop τ2)
  | TProd τ1 τ2 => TProd (develop τ1) (develop τ2)
  | TAll K τ => TAll (map_kind develop K) (develop τ)
  | TFun K τ => TFun (map_kind develop K) (develop τ)
  | TCall (TFun _ τ1) τ2 => subst (instance (develop τ2)) (develop τ1)
  | TCall τ1 τ2 => TCall (develop τ1) (develop τ2)
  | Both ρ1 ρ2 => Both (develop ρ1) (develop ρ2)
  end.

Lemma beta_develops τ τ' : beta τ τ' -> beta τ' (develop τ).
Proof.
  intros Hbeta. beta_induction Hbeta; try solve [simpl; constructor; open_kinds; auto].
  - destruct τ1; try (now apply beta_call). inv B1. inv IH1. now apply beta_redex.
  - apply beta_subst; auto. each_symbol; auto using beta_refl.
Qed.

Lemma betas_confluent : confluent beta.
Proof. apply diamond_confluent. intros τ τ1 τ2 ? ?. exists (develop τ). auto using beta_develops. Qed.

Inductive contracted : ty -> Prop :=
| contracted_symbol a : contracted (TSym a)
| contracted_unit ν : contracted ν -> contracted (TUnit ν)
| contracted_int ν : contracted ν -> contracted (TInt ν)
| contracted_arrow τ1 ρ τ2 : contracted τ1 -> contracted ρ -> contracted τ2 -> contracted (TArrow τ1 ρ τ2)
| contracted_sum τ1 τ2 : contracted τ1 -> contracted τ2 -> contracted (TSum τ1 τ2)
| contracted_product τ1 τ2 : contracted τ1 -> contracted τ2 -> contracted (TProd τ1 τ2)
| contracted_all K τ : contracted (restrictions K) -> contracted τ -> contracted (TAll K τ)
| contracted_fun K τ : contracted (restrictions K) -> contracted τ -> contracted (TFun K τ)
| contracted_call τ1 τ2 a : head_of τ1 = Some a -> contracted τ1 -> contracted τ2 -> contracted (TCall τ1 τ2)
| contracted_nobody : contracted Nobody
| contracted_everyone : contracted Everyone
| contracted_both τ1 τ2 : contracted τ1 -> contracted τ2 -> contracted (Both τ1 τ2).

Lemma contracted_stays τ τ' : betas τ τ' -> contracted τ -> τ = τ'.
Proof.
  assert (Hone : forall τ τ', beta τ τ' -> contracted τ -> τ = τ').
  { clear. intros τ τ' Hbeta. beta_induction Hbeta; inversion 1; try discriminate; f_equal; auto using kind_ext. }
  induction 1 as [|τ τ1 τ2 Hstep _ IH]; auto. intros Hτ. destruct (Hone _ _ Hstep Hτ). auto.
Qed.

Lemma contracted_rename τ : contracted τ -> forall r, contracted (rename r τ).
Proof.
  induction 1 as [| | | | | | | |? ? ? Hhead| | |]; intros r; simpl; econstructor; open_kinds; auto.
  now rewrite head_rename, Hhead.
Qed.

(** * [contract] reduces *)

Lemma betas_parts (form : ty -> ty -> ty -> ty) a a' b b' c c' :
  (forall a a' b b' c c', beta a a' -> beta b b' -> beta c c' -> beta (form a b c) (form a' b' c')) ->
  betas a a' -> betas b b' -> betas c c' -> betas (form a b c) (form a' b' c').
Proof.
  intros Hform Ha Hb Hc. trans (form a' b c); [|trans (form a' b' c)].
  - apply (rtc_congruence (R := beta) (fun a => form a b c)); auto using beta_refl.
  - apply (rtc_congruence (R := beta) (fun b => form a' b c)); auto using beta_refl.
  - apply (rtc_congruence (R := beta) (form a' b')); auto using beta_refl.
Qed.

Lemma beta_of_both a b ρ : beta (Both a b) ρ -> exists a' b', ρ = Both a' b' /\ beta a a' /\ beta b b'.
Proof. inversion 1. eauto. Qed.

Lemma beta_in_kind K : forall ρ, beta (restrictions K) ρ -> exists K', skeleton K = skeleton K' /\ ρ = restrictions K'.
Proof.
  induction K as [s|K1 IH1 K2 IH2]; intros ρ' Hbeta; [now exists (Base s ρ')|].
  apply beta_of_both in Hbeta as (? & ρ2 & -> & (? & ? & -> & (K1' & ? & ->)%IH1 & (K2' & ? & ->)%IH2)%beta_of_both & _).
  exists (Arrow K1' K2' ρ2). unfold skeleton in *. split; simpl; [congruence | reflexivity].
Qed.

Lemma betas_binder (form : kind -> ty -> ty) K K' τ τ' : form = TAll \/ form = TFun ->
  skeleton K = skeleton K' -> betas (restrictions K) (restrictions K') -> betas τ τ' -> betas (form K τ) (form K' τ').
Proof.
  intros Hform Hskeleton HK Hτ. trans (form K τ').
  { apply (rtc_congruence (R := beta) (form K)); auto. destruct Hform as [-> | ->]; constructor; auto using beta_refl. }
  remember (restrictions K) as ρ eqn:Hρ. remember (restrictions K') as ρ' eqn:Hρ'. revert K Hskeleton Hρ.
  induction HK as [|ρ ρ1 ρ' Hstep _ IH]; intros K Hskeleton ->; [now rewrite (kind_ext K K')|].
  destruct (beta_in_kind _ _ Hstep) as (K1 & ? & ->). apply (rtc_l _ _ (form K1 τ')); [|apply IH; congruence].
  destruct Hform as [-> | ->]; constructor; auto using beta_refl.
Qed.

Lemma betas_call a a' b b' : betas a a' -> betas b b' -> betas (TCall a b) (TCall a' b').
Proof. intros. apply (betas_parts (fun a b _ => TCall a b) _ _ _ _ a a); now try constructor. Qed.

(** Reduces a type to one of the same form, part by part. *)
Ltac betas_by_parts :=
  lazymatch goal with
  | |- betas ?τ ?τ => idtac
  | |- betas (TAll _ _) _ => apply (betas_binder TAll); open_kinds
  | |- betas (TFun _ _) _ => apply (betas_binder TFun); open_kinds
  | |- betas (TArrow _ _ _) _ => apply (betas_parts TArrow); [now constructor|..]
  | |- betas (?form ?a _) (?form _ _) => apply (betas_parts (fun x y _ => form x y) _ _ _ _ a a); [now constructor|..]
  | |- betas (?form ?a) (?form _) => apply (betas_parts (fun x _ _ => form x) _ _ a a a a); [now constructor|..]
  | |- _ => idtac
  end; auto using rtc_refl.

Lemma call_reduces fuel : forall τ1 τ2, betas (TCall τ1 τ2) (call fuel τ1 τ2).
Proof.
  induction fuel as [|fuel IHfuel]; intros [| | | | | | |K0 body| | | |] υ; try reflexivity.
  eapply rtc_l; [apply beta_redex; apply beta_refl|]. simpl. generalize (instance υ).
  type_induction body; intros σ; simpl; try solve [betas_by_parts].
  etrans; [apply betas_call | apply IHfuel]; auto.
Qed.

Lemma contract_reduces τ : betas τ (contract τ).
Proof. type_induction τ; simpl; try solve [betas_by_parts]. etrans; [apply betas_call | apply call_reduces]; auto. Qed.

Lemma contract_shaped S τ s : shaped S τ s -> shaped S (contract τ) s.
Proof. apply betas_shaped, contract_reduces. Qed.

Lemma contract_symbols r τ a : a ∈ symbols r (contract τ) -> a ∈ symbols r τ.
Proof. induction (contract_reduces τ); eauto using beta_symbols. Qed.

Lemma contract_of_contracted τ : contracted τ -> contract τ = τ.
Proof. intros. symmetry. auto using contracted_stays, contract_reduces. Qed.

Lemma call_stuck fuel τ1 τ2 a : head_of τ1 = Some a -> call fuel τ1 τ2 = TCall τ1 τ2.
Proof. now destruct fuel, τ1. Qed.

Lemma head_contract τ a : head_of τ = Some a -> head_of (contract τ) = Some a.
Proof. induction τ as [| | | | | | | |τ1 IH1 τ2 _| | |]; simpl; auto. intros Ha%IH1. now erewrite call_stuck by eassumption. Qed.

Lemma contract_stuck τ1 τ2 a : head_of τ1 = Some a -> contract (TCall τ1 τ2) = TCall (contract τ1) (contract τ2).
Proof. intros Ha%head_contract. simpl. now erewrite call_stuck by eassumption. Qed.

Lemma call_rename fuel : forall r τ1 τ2, rename r (call fuel τ1 τ2) = call fuel (rename r τ1) (rename r τ2).
Proof.
  induction fuel as [|fuel IH]; intros r [] υ; try reflexivity. simpl.
  rewrite (rename_subst _ _ IH _ _ _ (fun _ => eq_refl)). symmetry. apply subst_rename. now each_symbol.
Qed.

Lemma contract_rename τ : forall r, contract (rename r τ) = rename r (contract τ).
Proof.
  type_induction τ; intros r; try solve [same_form; auto]. simpl. rewrite call_rename, IH1, IH2. f_equal.
  destruct (contract τ1); simpl; now open_kinds.
Qed.

(** * [contract] leaves no redex *)

Lemma shape_size_positive s : 0 < shape_size s.
Proof. induction s; simpl; lia. Qed.

Lemma stuck_is_smaller S τ s b : shaped S τ s -> head_of τ = Some b -> shape_size s <= shape_size (S b).
Proof.
  intros Hshaped. shape_induction Hshaped; simpl; try discriminate; [now intros [= <-]; subst|].
  intros ?%IH1. simpl in *. lia.
Qed.

Lemma function_cases S τ s1 s2 : shaped S τ (To s1 s2) -> contracted τ ->
  (exists a, head_of τ = Some a) \/
  exists K body, τ = TFun K body /\ shape_of_kind K = s1 /\ shaped (under s1 S) body s2 /\ contracted body.
Proof. inversion 1; subst; inversion 1; subst; simpl; eauto 8. Qed.

Lemma subst_with_reduces fuel σ τ : betas (subst σ τ) (subst_with (call fuel) σ τ).
Proof.
  revert σ. type_induction τ; intros σ; simpl; try solve [betas_by_parts].
  etrans; [apply betas_call | apply call_reduces]; auto.
Qed.

Lemma head_subst_with fuel σ τ a b :
  head_of τ = Some a -> σ a = TSym b -> head_of (subst_with (call fuel) σ τ) = Some b.
Proof.
  intros Ha Hb. induction τ as [| | | | | | | |τ1 IH1 τ2 _| | |]; try discriminate; simpl in *.
  - injection Ha as ->. now rewrite Hb.
  - erewrite call_stuck; simpl; eauto.
Qed.

Lemma call_contracted fuel : forall S τ1 τ2 s1 s2, shape_size s1 <= fuel ->
  shaped S τ1 (To s1 s2) -> shaped S τ2 s1 -> contracted τ1 -> contracted τ2 -> contracted (call fuel τ1 τ2).
Proof.
  induction fuel as [|fuel IHfuel]; intros S0 function υ s0 result Hsize Hfunction Hυ Cfunction Cυ.
  { pose proof (shape_size_positive s0). lia. }
  destruct (function_cases _ _ _ _ Hfunction Cfunction) as [[a Ha]|(K0 & body & -> & _ & Hbody & Cbody)].
  { erewrite call_stuck by eassumption. econstructor; eassumption. }
  simpl. clear Hfunction Cfunction.
  pose (is_small S σ := forall a : symbol,
    contracted (σ a) /\ ((exists b, σ a = TSym b) \/ shape_size (S a) <= Datatypes.S fuel)).
  assert (Hup : forall S σ s, is_small S σ -> is_small (under s S) (up σ)).
  { intros S σ s Hσ. red. each_symbol; [eauto using contracted|].
    destruct (Hσ a) as [? [[b Hb]|]]; split; auto using contracted_rename. rewrite Hb. simpl. eauto. }
  assert (Hsmall : is_small (under s0 S0) (instance υ)) by (red; each_symbol; eauto using contracted).
  assert (Hσ : keeps_shapes (under s0 S0) (instance υ) S0) by auto with shapes.
  revert Hsmall Hσ. generalize (instance υ), S0 at 3. revert Hbody. generalize (under s0 S0). intros S1 Hbody.
  shape_induction Hbody; intros σ S' Hsmall Hσ; simpl; [apply Hsmall|..].
  all: try solve [inv Cbody; constructor; open_kinds; eauto with shapes].
  inversion Cbody as [| | | | | | | |? ? a Ha C1 C2| | |]. destruct (Hsmall a) as [_ [[b Hb]|Hbound]].
  - pose proof (head_subst_with fuel _ _ _ _ Ha Hb). erewrite call_stuck by eassumption. econstructor; eauto.
  - pose proof (stuck_is_smaller _ _ _ _ H1 Ha). pose proof (shape_size_positive s2).
    apply (IHfuel S' _ _ s1 s2); eauto; [simpl in *; lia|..].
    all: eapply betas_shaped; [apply subst_with_reduces | eauto with shapes].
Qed.

Lemma contract_contracted S τ s : shaped S τ s -> contracted (contract τ).
Proof.
  intros Hshaped. shape_induction Hshaped; simpl; try solve [constructor; open_kinds; auto].
  apply contract_shaped in H1, H2. destruct (function_cases _ _ _ _ H1 IH1) as [[a Ha]|(K & body & Hfun & HK & _)].
  - erewrite call_stuck by eassumption. econstructor; eassumption.
  - eapply call_contracted; try eassumption. rewrite Hfun. simpl. now rewrite HK.
Qed.

Theorem contract_betas S τ τ' s : shaped S τ s -> betas τ τ' -> contract τ = contract τ'.
Proof.
  intros Hτ Hbetas. pose proof (betas_shaped _ _ _ _ Hbetas Hτ).
  destruct (betas_confluent τ (contract τ) (contract τ')) as (ν & Hleft & Hright).
  - apply contract_reduces.
  - etrans; [exact Hbetas | apply contract_reduces].
  - apply contracted_stays in Hleft, Hright; eauto using contract_contracted. congruence.
Qed.
