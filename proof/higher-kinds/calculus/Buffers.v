(** Networks on buffered channels: one FIFO queue for each ordered pair of processes.

    A choice is posted, and its process goes on. So is a value, if the sender has been told that it need not wait; it then
    goes on with ⊥. Otherwise it waits for the receiver's share, which comes back on the channel in the other direction. *)

From PolyChor Require Export Shares Reduction.

Inductive item := Selected (ℓ : label) | Posted (L : ltm) (wants_reply : bool) | Reply (L : ltm).

(** A process, with all that it has posted and taken, each with the process at the other end. The queue from [P] to [Q]
    is what [P] has posted to [Q], less as many items as [Q] has taken from [P]. *)
Record station := Station { running : ltm; posted : list (name * item); taken : list (name * item); is_waiting : bool }.

Notation stations := (gmap name station).

Definition items_of (other : name) (items : list (name * item)) : list item :=
  omap (fun each => if decide (fst each = other) then Some (snd each) else None) items.

(** The front of the queue from [Q] to [P], whose station is [s]. *)
Definition front (𝔅 : stations) (P : name) (s : station) (Q : name) : option item :=
  sender ← 𝔅 !! Q; items_of P (posted sender) !! length (items_of Q (taken s)).

(** The messages that [P] has posted, in order. A reply is none. *)
Definition messages_posted (P : name) (s : station) : list (message ltm) :=
  omap (fun each => match snd each with
                    | Selected ℓ => Some (Message P (fst each) (Label ℓ))
                    | Posted L _ => Some (Message P (fst each) (Data L))
                    | Reply _ => None
                    end) (posted s).

(** [goes_on P n]: [P] does not wait after its message number [n], if that is a value. *)
Notation policy := (name -> nat -> bool).

Definition after (s : station) (B : ltm) (posts takes : list (name * item)) (waits : bool) : station :=
  Station B (posted s ++ posts) (taken s ++ takes) waits.

Inductive acts (goes_on : policy) (P : name) (D : local_definitions) (next : name -> option item) (s : station) : station -> Prop :=
| BTau B : transition P D (running s) Tau B -> acts goes_on P D next s (after s B [] [] false)
| BHere B : transition P D (running s) Here B -> acts goes_on P D next s (after s B [] [] false)
| BChoose Q ℓ B : transition P D (running s) (Choose Q ℓ) B -> acts goes_on P D next s (after s B [(Q, Selected ℓ)] [] false)
| BOffer Q ℓ B :
    transition P D (running s) (Offer Q ℓ) B -> next Q = Some (Selected ℓ) ->
    acts goes_on P D next s (after s B [] [(Q, Selected ℓ)] false)
| BSend Q L B :
    transition P D (running s) (Send Q L LBot) B -> is_waiting s = false -> goes_on P (length (messages_posted P s)) = true ->
    acts goes_on P D next s (after s B [(Q, Posted L false)] [] false)
| BAsk Q L L' B :
    transition P D (running s) (Send Q L L') B -> is_waiting s = false -> goes_on P (length (messages_posted P s)) = false ->
    acts goes_on P D next s (after s (running s) [(Q, Posted L true)] [] true)
| BAnswered Q L L' B :
    transition P D (running s) (Send Q L (lswap P Q L')) B -> is_waiting s = true -> next Q = Some (Reply L') ->
    acts goes_on P D next s (after s B [] [(Q, Reply L')] false)
| BRecv Q L L' wants_reply B :
    transition P D (running s) (Recv Q (lswap Q P L) L') B -> next Q = Some (Posted L wants_reply) ->
    acts goes_on P D next s (after s B (if wants_reply then [(Q, Reply L')] else []) [(Q, Posted L wants_reply)] false).

Inductive buffered_step (goes_on : policy) (𝔻 : name -> local_definitions) (𝔅 : stations) : stations -> Prop :=
| BStep P s s' : 𝔅 !! P = Some s -> acts goes_on P (𝔻 P) (front 𝔅 P s) s s' -> buffered_step goes_on 𝔻 𝔅 (<[P := s']> 𝔅).

Definition start (𝒩 : network) : stations := (fun B => Station B [] [] false) <$> 𝒩.

(** Every process is a value, and every queue is empty. *)
Definition has_drained (𝔅 : stations) : Prop :=
  has_ended (running <$> 𝔅) /\
  forall P Q s s', 𝔅 !! P = Some s -> 𝔅 !! Q = Some s' -> items_of Q (posted s) = items_of P (taken s').

Definition sent_by {A} (P : name) (t : trace A) : list (message A) := filter (fun m => sender m = P) (omap id t).

(** A sender goes on only where the receiver is absent from the type that is sent, and so has nothing to give back. *)
Definition is_safe (goes_on : policy) (p : program) : Prop :=
  forall c M P n Q V, run (choreography_step (definitions p)) (main p) c M ->
    sent_by P c !! n = Some (Message P Q (Data V)) -> goes_on P n = true ->
    is_present (view_of Q) (typeof (signature (definitions p)) [] V) = false.

(** A posted message is one of the choreography, with the sender's share of the value. *)
Definition posts (Σ : list ty) (m : message tm) (m' : message ltm) : Prop :=
  sender m' = sender m /\ receiver m' = receiver m /\
  match carried m, carried m' with
  | Label ℓ, Label ℓ' => ℓ' = ℓ
  | Data V, Data L => is_share (sender m) V (typeof Σ [] V) L
  | _, _ => False
  end.
