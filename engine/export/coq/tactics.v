(** * Part 2. Lemmas and tactics

    Coq checks all that follows, so none of it has to be trusted. A reader has only to see that it
    consists of lemmas, functions and tactics. Those cannot change what a statement means, as a
    notation for terms, a coercion or a module could. *)

Lemma same_spec i j : reflect (i = j) (same i j).
Proof.
  destruct i as [x|x], j as [y|y]; simpl; try destruct (String.eqb_spec x y);
    constructor; congruence.
Qed.

Lemma same_refl i : same i i = true.
Proof. now destruct (same_spec i i). Qed.

Lemma among_app i l m : among i (l ++ m) = among i l || among i m.
Proof. apply existsb_app. Qed.

Lemma among_cons i j l : among i (j :: l) = same i j || among i l.
Proof. reflexivity. Qed.

(** Takes the boolean hypotheses apart. *)
Ltac unpack :=
  repeat match goal with
  | H : hold _ |- _ => unfold hold in H; cbn [conditions forallb] in H
  | H : _ && _ = true |- _ => apply andb_prop in H; destruct H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : among _ (_ ++ _) = false |- _ => rewrite among_app in H
  | H : among _ (_ :: _) = false |- _ => rewrite among_cons in H
  | H : _ || _ = false |- _ => apply orb_false_elim in H; destruct H
  end.

(** Replaces i by the form that H gives it, for H : L i. *)
Ltac open_law H :=
  hnf in H; repeat (let x := fresh "x" in destruct H as [x H]; hnf in H;
                    match type of H with _ = _ => subst | _ => idtac end).

(** ** A test for plain forms *)

Definition is_bound (n : nat) (x : occurrence) : bool :=
  match x with Bound m => m =? n | Free _ => false end.

Fixpoint unused (n : nat) (o : nameless) : bool :=
  match o with
  | var_ x => negb (is_bound n x)
  | app_ t u | push_ t u => unused n t && unused n u
  | lam_ t | mu_ t => unused (1 + n) t
  | sub_ t u => unused (1 + n) t && unused n u
  | named_ α t => negb (is_bound n α) && unused n t
  | repl_ c α s => negb (is_bound n α) && unused (1 + n) c && unused n s
  | one_ t => unused n t
  end.

(** The name n is used once, and in a linear context. *)
Fixpoint used_linearly (n : nat) (o : nameless) : bool :=
  match o with
  | app_ t u => used_linearly n t && unused n u
  | lam_ t | mu_ t => used_linearly (1 + n) t
  | sub_ t u => used_linearly (1 + n) t && unused n u
  | named_ α t => if is_bound n α then unused n t else used_linearly n t
  | repl_ c α s => (if is_bound n α then unused (1 + n) c else used_linearly (1 + n) c) && unused n s
  | _ => false
  end.

Fixpoint takes_argument (o : nameless) : bool :=
  match o with lam_ _ | mu_ _ => true | sub_ t _ => takes_argument t | _ => false end.

Fixpoint has_redex (o : nameless) : bool :=
  match o with
  | var_ _ => false
  | app_ t u => takes_argument t || has_redex t || has_redex u
  | repl_ c _ s => used_linearly 0 c || has_redex c || has_redex s
  | lam_ t | mu_ t | named_ _ t | one_ t => has_redex t
  | sub_ t u | push_ t u => has_redex t || has_redex u
  end.

Lemma look_up_bound i : forall scope n, look_up i scope = Bound n -> nth_error scope n = Some i.
Proof.
  induction scope as [|j scope IH]; simpl; [easy|]. destruct (same_spec i j) as [->|].
  - now intros n [= <-].
  - destruct (look_up i scope); [easy|]. intros m [= <-]. now apply IH.
Qed.

Lemma is_bound_other i j scope n :
  nth_error scope n = Some i -> same i j = false -> is_bound n (look_up j scope) = false.
Proof.
  intros Hn Hij. destruct (look_up j scope) as [|m] eqn:E; [easy|]. apply look_up_bound in E.
  apply Nat.eqb_neq. intros ->. destruct (same_spec i j); congruence.
Qed.

Lemma absent_unused i k (o : object k) : forall scope n,
  nth_error scope n = Some i -> among i o = false -> unused n (unname scope o) = true.
Proof.
  induction o; intros scope n Hn H; cbn [inside unname unused] in *; unpack;
    rewrite ?(is_bound_other i), ?IHo, ?IHo1, ?IHo2; auto.
Qed.

Lemma linear_use i h k (O : context h k) (o : object h) :
  (forall scope n, look_up i scope = Bound n -> used_linearly n (unname scope o) = true) ->
  linear O = true -> among i O = false ->
  forall scope n, look_up i scope = Bound n -> used_linearly n (unname scope (fill O o)) = true.
Proof.
  intros Ho. induction O; intros L H scope n Hn; try discriminate L; auto;
    pose proof (look_up_bound _ _ _ Hn); cbn [around linear fill unname used_linearly] in *; unpack;
    rewrite ?(is_bound_other i), IHO, ?(absent_unused i); auto; cbn [look_up]; rewrite Hn;
    now match goal with E : same i ?j = false |- context [same i ?j] => rewrite E end.
Qed.

Lemma distant_binder h k (L : context h k) (o : object h) :
  (forall scope, takes_argument (unname scope o) = true) -> substitutions L = true ->
  forall scope, takes_argument (unname scope (fill L o)) = true.
Proof. induction L; simpl; auto; easy. Qed.

Lemma redex_in_context h k (O : context h k) (o : object h) :
  (forall scope, has_redex (unname scope o) = true) ->
  forall scope, has_redex (unname scope (fill O o)) = true.
Proof. intros Ho. induction O; intros; simpl; rewrite ?IHO, ?orb_true_r; auto. Qed.

Lemma plain_test k (o : object k) : has_redex (unname [] o) = false -> plain o.
Proof.
  intros Ho p (L & i & O & HL & Hi & Hc & Ha & _). rewrite Ha, redex_in_context in Ho; [easy|].
  clear - HL Hi Hc. intros scope.
  destruct HL as [<-|[<-|[<-|[<-|[]]]]]; open_law Hi; unpack; cbn [lhs sort_of unname has_redex].
  1, 2: now rewrite distant_binder.
  all: match goal with |- context [unname (?i :: _)] => rewrite (linear_use i); auto end;
    try (cbn [look_up]; now rewrite same_refl);
    intros outer n Hn; pose proof (look_up_bound _ _ _ Hn); cbn [unname used_linearly];
    rewrite Hn; cbn [is_bound]; rewrite Nat.eqb_refl; erewrite ?absent_unused; eauto.
Qed.

(** ** The tactics of an exported proof

    [forth L O l] takes a step by the law L, whose left side is l, in the context O. [back L O l]
    takes it from the right side to the left. Both spell every binder differently, so that the
    conditions of L are met. [finish] ends a run of steps. *)

Lemma by_law (L : law) {h k} (O : context h k) l r cs laws o p :
  L (l ↦ r provided cs) -> hold cs -> In L laws -> alpha o (fill O l) -> alpha p (fill O r) ->
  step laws o p.
Proof. intros. now exists L, (l ↦ r provided cs), O. Qed.

Lemma alpha_refl k (o : object k) : alpha o o.
Proof. reflexivity. Qed.

Lemma step_then_alpha laws k (o q p : object k) : step laws o q -> alpha q p -> step laws o p.
Proof. unfold step, alpha. now intros H <-. Qed.

Lemma alpha_then_step laws k (o q p : object k) : step laws q o -> alpha q p -> step laws p o.
Proof. unfold step, alpha. now intros H <-. Qed.

Lemma plain_form_more k (o q p : object k) :
  step plain_rules o q -> plain_form q p -> plain_form o p.
Proof. intros H [Hs Hp]. split; [eapply star_more|]; eauto. Qed.

Lemma plain_form_none k (o p : object k) : alpha o p -> plain p -> plain_form o p.
Proof. split; [apply star_none|]; auto. Qed.

Lemma meaningful_first rules k (o q p : object k) :
  plain o -> step rules o q -> plain_form q p -> meaningful rules o p.
Proof. split; eauto. Qed.

Lemma equivalent_none T k (o p : object k) :
  takes T k o -> takes T k p -> alpha o p -> equivalent T o p.
Proof. repeat split; try apply star_none; auto. Qed.

Lemma equivalent_more T k (o q p : object k) :
  takes T k o -> step (axioms T) o q \/ step (axioms T) q o -> equivalent T q p -> equivalent T o p.
Proof. intros Ho H (Hq & Hp & Hs). repeat split; auto. apply star_more with q; repeat split; auto. Qed.

Lemma axiom_step_to T k (o q p : object k) :
  takes T k o -> takes T k p -> step (axioms T) o q \/ step (axioms T) q o -> alpha q p ->
  axiom_step T o p.
Proof. repeat split; intuition eauto using step_then_alpha, alpha_then_step. Qed.

Ltac computed := vm_compute; reflexivity.

(** An object that is not known yet becomes the other one. *)
Ltac by_alpha :=
  lazymatch goal with
  | |- alpha ?o ?p =>
      tryif first [is_evar o | is_evar p] then apply alpha_refl
      else vm_cast_no_check (eq_refl (unname [] o))
  end.

Ltac by_form :=
  lazymatch goal with
  | |- plain _ => apply plain_test; computed
  | |- takes ?T _ _ =>
      lazymatch eval cbv [takes by_only structural] in (takes T) with
      | @plain => apply plain_test; computed
      | _ => computed
      end
  end.

(** Finds the letters of a law from its left side. A name that is not there is fresh, and is spelt
    by the empty string, which no exported object has. *)
Ltac by_matching := unshelve (repeat eapply ex_intro; reflexivity); exact "".

Ltac member := solve [repeat first [left; reflexivity | right]].

Ltac one_step L O l :=
  eapply (by_law L O l); [by_matching | computed | member | by_alpha | by_alpha].

Ltac take L O l direction :=
  lazymatch goal with
  | |- step _ _ _ => eapply step_then_alpha; [one_step L O l|]
  | |- plain_form _ _ => eapply plain_form_more; [one_step L O l|]
  | |- meaningful _ _ _ => eapply meaningful_first; [by_form | one_step L O l|]
  | |- steps _ _ _ => unfold steps; take L O l direction
  | |- star (step _) _ _ => eapply star_more; [one_step L O l|]
  | |- star (meaningful _) _ _ => eapply star_more; [take L O l direction|]
  | |- axiom_step _ _ _ => eapply axiom_step_to; [by_form | by_form | direction; one_step L O l|]
  | |- equivalent _ _ _ => eapply equivalent_more; [by_form | direction; one_step L O l|]
  end.

Tactic Notation "forth" constr(L) constr(O) constr(l) := take L O l ltac:(left).
Tactic Notation "back" constr(L) constr(O) constr(l) := take L O l ltac:(right).

Ltac finish :=
  lazymatch goal with
  | |- alpha _ _ => by_alpha
  | |- plain_form _ _ => eapply plain_form_none; [by_alpha | by_form]
  | |- equivalent _ _ _ => apply equivalent_none; [by_form | by_form | by_alpha]
  | |- _ => apply star_none; by_alpha
  end.

(** Leaves one goal for each run of steps. *)
Ltac begin :=
  intros; repeat lazymatch goal with |- _ /\ _ => split | |- exists _, _ => eapply ex_intro end.
