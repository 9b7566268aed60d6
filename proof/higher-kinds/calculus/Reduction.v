(** Reduction of choreographies, under the definitions [D]. *)

From PolyChor Require Export Terms NormalForms Messages.

Inductive event := Silent | Sent (P Q : name) (V : tm) | Chose (P Q : name) (ℓ : label).

Definition if_distinct (P Q : name) (e : event) : event := if decide (P = Q) then Silent else e.

Inductive reduces (D : list (ty * tm)) : tm -> event -> tm -> Prop :=
| AppAbs τ ρ M V : is_value V = true -> reduces D (App (Abs τ ρ M) V) Silent (subst_term 0 V M)
| AppTAbs K M τ : reduces D (TApp (TAbs K M) τ) Silent (subst_types (instance (normal τ)) M)
| RDef f τ body : D !! f = Some (τ, body) -> reduces D (Def f) Silent body
| Sel P Q ℓ M : reduces D (Select (process P) (process Q) ℓ M) (if_distinct P Q (Chose P Q ℓ)) M
| RCom τ P Q V :
    is_value V = true ->
    reduces D (App (Com τ (process P) (process Q)) V) (if_distinct P Q (Sent P Q V)) (subst_types (swapped P Q) V)
| CaseL τ V N1 N2 : is_value V = true -> reduces D (Case (Inl τ V) N1 N2) Silent (subst_term 0 V N1)
| CaseR τ V N1 N2 : is_value V = true -> reduces D (Case (Inr τ V) N1 N2) Silent (subst_term 0 V N2)
| Proj1 V W : is_value (Pair V W) = true -> reduces D (Fst (Pair V W)) Silent V
| Proj2 V W : is_value (Pair V W) = true -> reduces D (Snd (Pair V W)) Silent W
| App1 M e M' N : reduces D M e M' -> reduces D (App M N) e (App M' N)
| App2 V N e N' : is_value V = true -> reduces D N e N' -> reduces D (App V N) e (App V N')
| MTApp1 M e M' τ : reduces D M e M' -> reduces D (TApp M τ) e (TApp M' τ)
| RInl τ M e M' : reduces D M e M' -> reduces D (Inl τ M) e (Inl τ M')
| RInr τ M e M' : reduces D M e M' -> reduces D (Inr τ M) e (Inr τ M')
| RCase M e M' N1 N2 : reduces D M e M' -> reduces D (Case M N1 N2) e (Case M' N1 N2)
| Pair1 M e M' N : reduces D M e M' -> reduces D (Pair M N) e (Pair M' N)
| Pair2 V N e N' : is_value V = true -> reduces D N e N' -> reduces D (Pair V N) e (Pair V N')
| RFst M e M' : reduces D M e M' -> reduces D (Fst M) e (Fst M')
| RSnd M e M' : reduces D M e M' -> reduces D (Snd M) e (Snd M').

Definition message_of (e : event) : option (message tm) :=
  match e with
  | Silent => None
  | Sent P Q V => Some (Message P Q (Data V))
  | Chose P Q ℓ => Some (Message P Q (Label ℓ))
  end.

Definition choreography_step (D : list (ty * tm)) (M : tm) (m : option (message tm)) (M' : tm) : Prop :=
  exists e, reduces D M e M' /\ m = message_of e.
