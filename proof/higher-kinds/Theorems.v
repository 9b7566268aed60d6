(** * What is proved of the repaired calculus

    The definitions are in calculus/, under the names of docs/rules.md:

    - [Δ ⊢ τ ∷ K]: the type [τ] has the kind [K].
    - [well_typed p τ]: the closed program [p], definitions included, has the type [τ].
    - [choreography_step D M m M'] and [network_step 𝔻 𝒩 m 𝒩']: one step, with its message [m] if it has one.
    - [run step s t s']: any number of steps, whose messages are [t]. For a network that is any schedule.
    - [seen_by P t]: the messages of [t] that [P] sends or receives, in order.
    - [carries Σ m m']: the network's message [m'] has the ends and the label of the choreography's message [m], and
      each end gives up its share of the value.
    - [fuel] bounds the normalisation of a local type. The theorems hold whatever it is. *)

From PolyChor Require Import BufferedPrograms Checking Evaluating.

Notation runs_to p := (run (choreography_step (definitions p)) (main p)).
Notation with_main p M := (Program (processes p) (definitions p) M).
Notation carry p := (Forall2 (carries (signature (definitions p)))).
Notation post p := (Forall2 (posts (signature (definitions p)))).

(** ** Types *)

Theorem kindable_types p τ : well_typed p τ -> declaring (processes p) ⊢ τ ∷ star.
Proof. intros [HD HM]. apply (closed_type _ _ (definitions_closed _ HD) _ _ HM). Qed.

Theorem kind_preservation Δ τ K : Δ ⊢ τ ∷ K -> Δ ⊢ normal τ ∷ K.
Proof. apply classified_normal. Qed.

(** A process is present in a type exactly when it is present in an atom of the type's normal form. *)
Theorem presence_by_atoms Δ τ K v :
  Δ ⊢ τ ∷ K -> respects Δ v -> is_present v τ = existsb (fun a => is_present v a) (atoms (normal τ)).
Proof. intros. eapply atoms_presence; eauto with shapes. Qed.

(** No process is present both in a type and in its kind's restriction. *)
Theorem apartness Δ τ K : Δ ⊢ τ ∷ K -> apart Δ τ (without K).
Proof. apply kinded_apart. Qed.

(** ** Choreographies *)

Theorem preservation p τ t M :
  well_typed p τ -> runs_to p t M -> well_typed (with_main p M) τ.
Proof. apply run_preserves. Qed.

Theorem progress p τ :
  well_typed p τ -> is_value (main p) = true \/ exists m M, choreography_step (definitions p) (main p) m M.
Proof. apply program_progress. Qed.

(** ** Their networks, on synchronous channels *)

(** Under every schedule, all processes are values or the network can step. *)
Theorem deadlock_freedom fuel p τ 𝔻 𝒩 :
  well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) ->
  forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' ->
    has_ended 𝒩' \/ exists m 𝒩'', network_step 𝔻 𝒩' m 𝒩''.
Proof. apply never_halts_early. Qed.

(** Every schedule can go on until each process has taken part in the messages of the choreography so far, first, in their
    order and with their data. A process may get ahead of a choreography that never ends (H2), and then it has more. *)
Theorem message_order fuel p τ 𝔻 𝒩 :
  well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) ->
  forall c M t 𝒩', runs_to p c M -> run (network_step 𝔻) 𝒩 t 𝒩' ->
    exists u 𝒩'', run (network_step 𝔻) 𝒩' u 𝒩'' /\
      forall P, exists first, first `prefix_of` seen_by P (t ++ u) /\ carry p (seen_by P c) first.
Proof. apply keeps_message_order. Qed.

(** If the choreography ends, every schedule does: after the same number of steps, in the same network, with exactly the
    choreography's messages at each process, and with each process holding its share of the result. *)
Theorem agreement fuel p τ 𝔻 𝒩 :
  well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) ->
  forall c V, runs_to p c V -> is_value V = true ->
    exists steps last,
      has_ended last /\
      (forall P, P ∈ processes p -> exists L, last !! P = Some L /\ is_share P V τ L) /\
      forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' ->
        exists u, run (network_step 𝔻) 𝒩' u last /\ length (t ++ u) = steps /\
          forall P, carry p (seen_by P c) (seen_by P (t ++ u)).
Proof. apply ends_alike. Qed.

(** ** The same on buffered channels

    [goes_on] says after which of its values a process does not wait for the receiver's share. [is_safe] lets that be any
    whose type the receiver is absent from. *)

Theorem buffered_deadlock_freedom fuel p τ 𝔻 𝒩 :
  well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) -> forall goes_on, is_safe goes_on p ->
  forall 𝔅, rtc (buffered_step goes_on 𝔻) (start 𝒩) 𝔅 ->
    has_drained 𝔅 \/ exists 𝔅', buffered_step goes_on 𝔻 𝔅 𝔅'.
Proof. apply buffered_never_halts_early. Qed.

Theorem buffered_message_order fuel p τ 𝔻 𝒩 :
  well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) -> forall goes_on, is_safe goes_on p ->
  forall c M 𝔅, runs_to p c M -> rtc (buffered_step goes_on 𝔻) (start 𝒩) 𝔅 ->
    exists 𝔅', rtc (buffered_step goes_on 𝔻) 𝔅 𝔅' /\
      forall P s, 𝔅' !! P = Some s -> exists first, first `prefix_of` messages_posted P s /\ post p (sent_by P c) first.
Proof. apply buffered_keeps_message_order. Qed.

Theorem buffered_agreement fuel p τ 𝔻 𝒩 :
  well_typed p τ -> project_program fuel p = Some (𝔻, 𝒩) -> forall goes_on, is_safe goes_on p ->
  forall c V, runs_to p c V -> is_value V = true ->
    exists steps last,
      has_drained last /\
      (forall P, P ∈ processes p ->
         exists s, last !! P = Some s /\ is_share P V τ (running s) /\ post p (sent_by P c) (messages_posted P s)) /\
      forall n 𝔅, nsteps (buffered_step goes_on 𝔻) n (start 𝒩) 𝔅 ->
        n <= steps /\ nsteps (buffered_step goes_on 𝔻) (steps - n) 𝔅 last.
Proof. apply buffered_ends_alike. Qed.

(** ** The executable parts

    The projector needs no theorem of its own: it is [project_program]. *)

Theorem checker_exact p τ : check_program p = Accepted τ <-> well_typed p τ.
Proof. apply check_program_exact. Qed.

Theorem kind_checker_exact Θ τ K :
  is_set (declaring Θ) (restrictions K) -> check Θ [] τ (OfKind K) = true <-> declaring Θ ⊢ τ ∷ K.
Proof. intros. apply (check_exact Θ []); eauto with shapes. apply formed_declaring. Qed.

Theorem reducer_exact D M e M' : reduce D M = Some (e, M') <-> reduces D M e M'.
Proof. apply reduce_exact. Qed.

Theorem evaluator_sound D steps M t M' : evaluate D steps M = (t, M') -> run (choreography_step D) M t M'.
Proof. apply evaluate_sound. Qed.

Theorem stepper_exact 𝔻 𝒩 m 𝒩' : (exists fuel, (m, 𝒩') ∈ network_steps fuel 𝔻 𝒩) <-> network_step 𝔻 𝒩 m 𝒩'.
Proof. split; [intros []; eauto using network_steps_sound | intros [fuel ?]%network_steps_complete; eauto]. Qed.

Theorem simulator_sound fuel 𝔻 order steps 𝒩 t 𝒩' :
  simulate fuel 𝔻 order steps 𝒩 = (t, 𝒩') -> run (network_step 𝔻) 𝒩 t 𝒩'.
Proof. apply simulate_sound. Qed.
