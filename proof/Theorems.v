(** * What is proved of the repaired calculus

    For programs whose type binders have the kind [Proc] or [*], with any restrictions. The definitions are in
    calculus/, under the names of docs/rules.md:

    - [well_typed p τ]: the closed program [p], definitions included, has the type [τ].
    - [choreography_step D M m M'] and [network_step 𝔻 𝒩 m 𝒩']: one step, with its message [m] if it has one.
    - [run step s t s']: any number of steps, whose messages are [t]. For a network that is any schedule.
    - [seen_by P t]: the messages of [t] that [P] sends or receives, in order. *)

From PolyChor Require Import Programs Checking Evaluating.

Notation runs_to p := (run (choreography_step (definitions p)) (main p)).
Notation with_main p M := (Program (processes p) (definitions p) M).

(** ** Choreographies *)

Theorem preservation p τ t M :
  well_typed p τ -> runs_to p t M -> well_typed (with_main p M) τ.
Proof. apply run_preserves. Qed.

Theorem progress p τ :
  well_typed p τ -> is_value (main p) = true \/ exists m M, choreography_step (definitions p) (main p) m M.
Proof. apply program_progress. Qed.

(** ** Their networks *)

(** Under every schedule, all processes are values or the network can step. *)
Theorem deadlock_freedom p τ 𝔻 𝒩 :
  well_typed p τ -> project_program p = Some (𝔻, 𝒩) ->
  forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' ->
    has_ended 𝒩' \/ exists m 𝒩'', network_step 𝔻 𝒩' m 𝒩''.
Proof. apply never_halts_early. Qed.

(** Every schedule can go on until each process has taken part in the messages of the choreography so far, first and in
    their order. A process may get ahead of a choreography that never ends (H2), and then it has more. *)
Theorem message_order p τ 𝔻 𝒩 :
  well_typed p τ -> project_program p = Some (𝔻, 𝒩) ->
  forall c M t 𝒩', runs_to p c M -> run (network_step 𝔻) 𝒩 t 𝒩' ->
    exists u 𝒩'', run (network_step 𝔻) 𝒩' u 𝒩'' /\ forall P, seen_by P c `prefix_of` seen_by P (t ++ u).
Proof. apply keeps_order. Qed.

(** If the choreography ends, every schedule does: after the same number of steps, in the same network, with exactly the
    choreography's messages at each process, and with each process holding its share of the result. *)
Theorem agreement p τ 𝔻 𝒩 :
  well_typed p τ -> project_program p = Some (𝔻, 𝒩) ->
  forall c V, runs_to p c V -> is_value V = true ->
    exists steps last,
      has_ended last /\
      (forall P, P ∈ processes p -> exists L, last !! P = Some L /\ is_share P V τ L) /\
      forall t 𝒩', run (network_step 𝔻) 𝒩 t 𝒩' ->
        exists u, run (network_step 𝔻) 𝒩' u last /\ length (t ++ u) = steps /\
          forall P, seen_by P (t ++ u) = seen_by P c.
Proof. apply ends_alike. Qed.

(** ** The executable model

    The projector needs no theorem of its own: it is [project_program]. *)

Theorem checker_sound p τ : check_program p = Accepted τ -> well_typed (normal_program p) τ.
Proof. apply check_program_sound. Qed.

Theorem reducer_exact D M e M' : reduce D M = Some (e, M') <-> reduces D M e M'.
Proof. apply reduce_exact. Qed.

Theorem evaluator_sound D fuel M t M' : evaluate D fuel M = (t, M') -> run (choreography_step D) M t M'.
Proof. apply evaluate_sound. Qed.

Theorem stepper_exact 𝔻 𝒩 m 𝒩' : (m, 𝒩') ∈ network_steps 𝔻 𝒩 <-> network_step 𝔻 𝒩 m 𝒩'.
Proof. apply network_steps_exact. Qed.

Theorem simulator_sound 𝔻 order fuel 𝒩 t 𝒩' : simulate 𝔻 order fuel 𝒩 = (t, 𝒩') -> run (network_step 𝔻) 𝒩 t 𝒩'.
Proof. apply simulate_sound. Qed.
