(** Networks. [𝔻] gives each process its definitions. A step leaves the other processes alone, which is NPar. *)

From PolyChor Require Export Transitions Messages.

Notation network := (gmap name ltm).

(** The data of a message: the value that the sender gives up, and the one that the receiver does. *)
Notation exchanged := (ltm * ltm)%type.

Inductive network_step (𝔻 : name -> local_definitions) (𝒩 : network) : option (message exchanged) -> network -> Prop :=
| NPro P B B' : 𝒩 !! P = Some B -> transition P (𝔻 P) B Tau B' -> network_step 𝔻 𝒩 None (<[P := B']> 𝒩)
| NProam P B B' : 𝒩 !! P = Some B -> transition P (𝔻 P) B Here B' -> network_step 𝔻 𝒩 None (<[P := B']> 𝒩)
| NCom P Q B1 B2 L L' B1' B2' :
    P <> Q -> 𝒩 !! P = Some B1 -> 𝒩 !! Q = Some B2 ->
    transition P (𝔻 P) B1 (Send Q L (lswap P Q L')) B1' ->
    transition Q (𝔻 Q) B2 (Recv P (lswap P Q L) L') B2' ->
    network_step 𝔻 𝒩 (Some (Message P Q (Data (L, L')))) (<[P := B1']> (<[Q := B2']> 𝒩))
| NSel P Q B1 B2 ℓ B1' B2' :
    P <> Q -> 𝒩 !! P = Some B1 -> 𝒩 !! Q = Some B2 ->
    transition P (𝔻 P) B1 (Choose Q ℓ) B1' ->
    transition Q (𝔻 Q) B2 (Offer P ℓ) B2' ->
    network_step 𝔻 𝒩 (Some (Message P Q (Label ℓ))) (<[P := B1']> (<[Q := B2']> 𝒩)).

Definition has_ended (𝒩 : network) : Prop := forall P B, 𝒩 !! P = Some B -> is_local_value B = true.
