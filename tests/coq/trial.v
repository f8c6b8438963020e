(** Tactics that say what the definitions make of a step, and prove nothing. *)
Require Export LambdaM.

Local Open Scope string_scope.

(** In the notation, with every bracket. *)
Fixpoint show {k} (o : object k) : string :=
  match o with
  | Var x => x
  | App t u => "(" ++ show t ++ " " ++ show u ++ ")"
  | Lam x t => "(λ" ++ x ++ "." ++ show t ++ ")"
  | Mu α c => "(μ" ++ α ++ "." ++ show c ++ ")"
  | Sub t x u => "(" ++ show t ++ "[" ++ x ++ "\" ++ show u ++ "])"
  | Named α t => "([" ++ α ++ "]" ++ show t ++ ")"
  | Repl c α α' s => "(" ++ show c ++ "⟦" ++ α ++ "\^" ++ α' ++ " " ++ show s ++ "⟧)"
  | One t => show t
  | Push t s => show t ++ " · " ++ show s
  end.

(** Calls [next] with the right side and the conditions that L has for the left side l, if any. *)
Ltac matching L l fresh_name next :=
  let H := fresh in
  tryif eassert (H : L (l ↦ _ provided _))
          by (unshelve (repeat eapply ex_intro; reflexivity); exact fresh_name)
  then lazymatch type of H with _ (_ ↦ ?r provided ?cs) => next r cs end; clear H
  else idtac.

(** If L leads from O⟨l⟩ to p, both being objects of T: says whether its conditions allow that. *)
Ltac judge number T L O l p :=
  matching L l "" ltac:(fun r cs =>
    tryif assert_succeeds
            (assert (alpha (fill O r) p /\ takes T _ (fill O l) /\ takes T _ p)
               by (split; [computed | split; by_form]))
    then let met := eval vm_compute in (forallb (fun c => c) cs) in idtac "step" number met
    else idtac).

(** Says what L makes of l, if its conditions allow that. *)
Ltac contract number L l fresh_name :=
  matching L l fresh_name ltac:(fun r cs =>
    let met := eval vm_compute in (forallb (fun c => c) cs) in
    lazymatch met with
    | true => let both := eval vm_compute in (show l ++ " GIVES " ++ show r) in idtac "step" number both
    | false => idtac "refused" number
    end).
