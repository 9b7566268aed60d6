(** Not every process can sit out a step. This is why a choreography that runs for ever has a network that does. *)

From PolyChor Require Export Implements.

Fixpoint term_size (M : tm) : nat :=
  S match M with
    | App M N | Pair M N => term_size M + term_size N
    | TApp M _ | Inl _ M | Inr _ M | Case M _ _ | Fst M | Snd M | Select _ _ _ M => term_size M
    | _ => 0
    end.

Section Signature.
  Context (Θ : list name) (Σ : list ty) (HΣ : closed_signature Σ).

  Definition is_outside (P : name) (M : tm) : bool := negb (has P (typeof Σ [] M) || needs (is P) no_variable M).

  (** [P] is outside some term on the way to the redex, or outside the value that the redex takes apart. *)
  Fixpoint is_idle (P : name) (M : tm) : bool :=
    is_outside P M ||
    match M with
    | App M N => if is_value M && negb (is_value N) then is_idle P N else is_idle P M
    | Pair M N => if is_value M then is_idle P N else is_idle P M
    | TApp M _ | Inl _ M | Inr _ M | Case M _ _ | Fst M | Snd M => is_idle P M
    | _ => false
    end.

  Lemma outside_is_idle P M τ :
    typed Σ (declaring Θ) [] M τ -> has P τ = false -> needs (is P) no_variable M = false -> is_idle P M = true.
  Proof.
    intros H Hτ Hn. assert (E : is_outside P M = true) by
      (unfold is_outside; now rewrite (typeof_typed _ _ _ _ _ H), Hτ, Hn).
    destruct M; cbn [is_idle]; now rewrite E.
  Qed.

  (** Either nobody fails the test, or some process that the term mentions does not. *)
  Definition has_exception (test : name -> bool) (M : tm) : Prop :=
    (forall P, test P = false) \/ exists P, P ∈ Θ /\ needs (is P) no_variable M = true /\ test P = false.

  Lemma exception_around inner M τ :
    typed Σ (declaring Θ) [] M τ -> has_exception inner M -> has_exception (fun P => is_outside P M || inner P) M.
  Proof.
    unfold is_outside. intros H. rewrite (typeof_typed _ _ _ _ _ H). intros [Hall|(P & ? & Hn & HP)].
    - pose proof (closed_type _ _ HΣ _ _ H) as Htype. destruct (somebody_is_present _ _ Htype) as [Hτ|(P & ? & Hm)].
      + left. intros P. now rewrite Hτ, Hall.
      + assert (Hneeds : needs (is P) no_variable M = true).
        { destruct (type_mentions _ _ _ _ _ HΣ H (Forall_nil_2 _) _ Hm) as [(? & ?%elem_of_nil & _)|Hneeds]; [done|].
          now apply Hneeds, bool_decide_eq_true. }
        right. exists P. now rewrite Hneeds, Hall, orb_true_r.
    - right. exists P. now rewrite Hn, HP, orb_true_r.
  Qed.

  Lemma exception_inherited test M M' :
    has_exception test M -> (forall v, needs v no_variable M = true -> needs v no_variable M' = true) ->
      has_exception test M'.
  Proof. intros [|(P & ? & ? & ?)] Hn; [left | right]; eauto. Qed.

  Lemma somebody_is_busy M : forall τ, typed Σ (declaring Θ) [] M τ -> has_exception (fun P => is_idle P M) M.
  Proof.
    induction M; intros τ' H; cbn [is_idle]; apply (exception_around _ _ _ H); try (now left); inv H.
    all: try match goal with |- context [if ?b then _ else _] => destruct b end.
    all: eapply exception_inherited; [by_hypothesis|]; intros v Hn; simpl; now rewrite Hn, ?orb_true_r.
  Qed.
End Signature.
