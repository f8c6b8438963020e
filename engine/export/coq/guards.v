(** * Part 3. Guards

    A forgotten side condition would let every true derivation pass, and false ones too. What
    follows would then fail. *)

(** ** Equivalent objects have the same free variables and names *)

Definition counts (i : identifier) (x : occurrence) : nat :=
  match x with Free j => if same i j then 1 else 0 | Bound _ => 0 end.

Fixpoint free_ (i : identifier) (o : nameless) : nat :=
  match o with
  | var_ x => counts i x
  | app_ t u | sub_ t u | push_ t u => free_ i t + free_ i u
  | lam_ t | mu_ t | one_ t => free_ i t
  | named_ α t => counts i α + free_ i t
  | repl_ c α s => free_ i c + counts i α + free_ i s
  end.

(** Decides each comparison of i that the goal has. *)
Ltac cases_of i :=
  repeat match goal with
  | |- context [same i ?j] => destruct (same i j) eqn:?
  | |- context [among i ?l] => destruct (among i l) eqn:?
  end.

Lemma counts_look_up i j scope :
  counts i (look_up j scope) = if among i scope then 0 else if same i j then 1 else 0.
Proof.
  induction scope as [|b scope IH]; [easy|]. rewrite among_cons. cbn [look_up].
  destruct (same_spec j b), (same_spec i b), (same_spec i j), (look_up j scope), (among i scope);
    cbn [counts orb] in *; congruence.
Qed.

Lemma free_unname i k (o : object k) :
  forall scope, free_ i (unname scope o) = if among i scope then 0 else free i o.
Proof.
  induction o; intros; cbn [unname free_ free];
    rewrite ?counts_look_up, ?IHo, ?IHo1, ?IHo2, ?among_cons; now cases_of i.
Qed.

Lemma alpha_keeps_free i k (o p : object k) : alpha o p -> free i o = free i p.
Proof. intros H. apply (f_equal (free_ i)) in H. now rewrite !free_unname in H. Qed.

Lemma absent_not_free i k (o : object k) : among i o = false -> free i o = 0.
Proof.
  induction o; cbn [inside free]; intros; unpack; rewrite ?IHo, ?IHo1, ?IHo2 by easy;
    now cases_of i.
Qed.

Lemma free_fill i h k (O : context h k) : exists n,
  (forall o, free i (fill O o) = n + if among i (captors O) then 0 else free i o) /\
  (among i O = false -> n = 0 /\ among i (captors O) = false).
Proof.
  induction O; [now exists 0 | ..]; destruct IHO as (n & IH & Hn);
    [ exists (n + free i u) | exists (free i t + n) | exists (if same i (var x) then 0 else n)
    | exists (if same i (name α) then 0 else n)
    | exists ((if same i (var x) then 0 else n) + free i u)
    | exists ((if same i (var x) then 0 else free i t) + n)
    | exists ((if same i (name α) then 1 else 0) + n)
    | exists ((if same i (name α) then 0 else n) + (if same i (name α') then 1 else 0) + free i s)
    | exists ((if same i (name α) then 0 else free i c) + (if same i (name α') then 1 else 0) + n)
    | exists n | exists (n + free i s) | exists (free i t + n) ];
    cbn [fill free captors around]; (split; [intros o; rewrite IH, ?among_cons|]).
  all: try (cases_of i; cbn [orb]; lia).
  all: intros H; unpack; destruct Hn as [-> Hn]; auto; rewrite ?among_cons, Hn, ?absent_not_free by easy;
    now cases_of i.
Qed.

Lemma captor_not_free i all k (o : object k) :
  none_free all o = true -> among i all = true -> free i o = 0.
Proof.
  unfold none_free. rewrite forallb_forall. intros H (j & Hj & E)%existsb_exists.
  destruct (same_spec i j) as [->|]; [now apply Nat.eqb_eq, H | easy].
Qed.

Definition keeps_free (L : law) : Prop :=
  forall i e, L e -> hold (conditions e) -> free i (lhs e) = free i (rhs e).

(** Compares i with each identifier of the instance, and then counts. *)
Ltac count_free :=
  intros i e He Hc; open_law He; unpack; cbn [lhs rhs sort_of free];
  try match goal with
  | |- context [fill ?O _] =>
      let Hfill := fresh in let Hn := fresh in
      destruct (free_fill i _ _ O) as (? & Hfill & Hn); rewrite !Hfill; clear Hfill; cbn [free];
      try match goal with H : fc _ _ = true |- _ => pose proof (captor_not_free i _ _ _ H) end
  end;
  repeat match goal with H : String.eqb _ _ = false |- _ => apply String.eqb_neq in H end;
  repeat match goal with
  | |- context [same i ?j] =>
      destruct (same_spec i j) as [E|]; [first [subst i | try congruence; clear E]|]
  end;
  repeat match goal with
  | H : among _ (inside _) = false |- _ => apply absent_not_free in H
  | |- context [same ?a ?b] => destruct (same_spec a b); try congruence
  | |- context [among ?a ?l] => destruct (among a l) eqn:?
  end;
  repeat match goal with E : name _ = name _ |- _ => injection E as -> end;
  try solve [lia | intuition (congruence || lia)].

Lemma structural_keeps_free : Forall keeps_free (axioms structural).
Proof. repeat constructor; count_free. Qed.

Lemma tau_keeps_free : Forall keeps_free (axioms tau).
Proof. repeat constructor; count_free. Qed.

Lemma step_keeps_free laws i k (o p : object k) :
  Forall keeps_free laws -> step laws o p -> free i o = free i p.
Proof.
  rewrite Forall_forall. intros K (L & e & O & HL & He & Hc & Ho & Hp).
  destruct (free_fill i _ _ O) as (n & Hfill & _).
  now rewrite (alpha_keeps_free _ _ _ _ Ho), (alpha_keeps_free _ _ _ _ Hp), !Hfill, (K L HL i e).
Qed.

Lemma theory_keeps_free T i k (o p : object k) :
  Forall keeps_free (axioms T) -> equivalent T o p -> free i o = free i p.
Proof.
  intros K (_ & _ & H). induction H as [o p H|o q p (_ & _ & [H|H]) _ <-].
  - now apply alpha_keeps_free.
  - eapply step_keeps_free; eauto.
  - symmetry. eapply step_keeps_free; eauto.
Qed.

(** ≃ keeps each free variable and each free name, and even how often it occurs. So does τ. *)
Theorem structural_keeps_identifiers i k (o p : object k) :
  equivalent structural o p -> free i o = free i p.
Proof. apply theory_keeps_free, structural_keeps_free. Qed.

Theorem tau_keeps_identifiers i k (o p : object k) : equivalent tau o p -> free i o = free i p.
Proof. apply theory_keeps_free, tau_keeps_free. Qed.

Theorem x_is_not_y : ~ equivalent structural (Var "x") (Var "y").
Proof. intros H. now apply (structural_keeps_identifiers (var "x")) in H. Qed.

(** θ makes no redex: (μα.[α]x) y is no plain form, so it is not related to x y. *)
Theorem only_plain_forms :
  ~ equivalent structural (App (Mu "α" (Named "α" (Var "x"))) (Var "y")) (App (Var "x") (Var "y")).
Proof.
  intros (H & _). eapply H.
  one_step dM (@Hole Term) (App (fill Hole (Mu "α" (Named "α" (Var "x")))) (Var "y")).
Qed.

(** ** Each condition of each law refuses something *)

(** With the left side l, L gives a pair that has the conditions cs and is no instance of L. *)
Definition refuses (L : law) (cs : list bool) {k} (l : object k) : Prop :=
  exists r, L (l ↦ r provided cs) /\ forall cs', L (l ↦ r provided cs') -> ~ hold cs'.

(** L has as many conditions as there are left sides, and the n-th side breaks the n-th alone. *)
Fixpoint guarded_from (met : list bool) (L : law) {k} (sides : list (object k)) : Prop :=
  match sides with
  | [] => True
  | l :: rest =>
      refuses L (met ++ false :: map (fun _ => true) rest) l /\ guarded_from (true :: met) L rest
  end.
Definition guarded (L : law) {k} (sides : list (object k)) := guarded_from [] L sides.

(** All the ways to write o as O⟨p⟩, for p of the sort h. *)
Fixpoint splits h {k} (o : object k) : list (context h k * object h) :=
  let via {i j} (f : context h i -> context h j) := map (fun w : _ * object h => (f (fst w), snd w)) in
  match h, k return object k -> list (context h k * object h) with
  | Term, Term | Command, Command | Stack, Stack => fun o => [(Hole, o)]
  | _, _ => fun _ => []
  end o ++
  match o with
  | Var _ => []
  | App t u => via (fun T => AppL T u) (splits h t) ++ via (AppR t) (splits h u)
  | Lam x t => via (InLam x) (splits h t)
  | Mu α c => via (InMu α) (splits h c)
  | Sub t x u => via (fun T => SubL T x u) (splits h t) ++ via (SubR t x) (splits h u)
  | Named α t => via (InNamed α) (splits h t)
  | Repl c α α' s =>
      via (fun C => ReplL C α α' s) (splits h c) ++ via (ReplR c α α') (splits h s)
  | One t => via InOne (splits h t)
  | Push t s => via (fun T => PushL T s) (splits h t) ++ via (PushR t) (splits h s)
  end.

Lemma splits_complete h k (O : context h k) o p : p = fill O o -> In (O, o) (splits h p).
Proof.
  intros ->. induction O; [destruct o; now left | ..];
    cbn [fill splits]; rewrite !in_app_iff, !in_map_iff; right;
    first [now exists (O, o) | left; now exists (O, o) | right; now exists (O, o)].
Qed.

Lemma instance_parts k (l r l' r' : object k) cs cs' :
  (l ↦ r provided cs) = (l' ↦ r' provided cs') -> l = l' /\ r = r' /\ cs = cs'.
Proof.
  intros [= Hl Hr ->]. repeat split; eapply inj_pair2_eq_dec; eauto; decide equality.
Qed.

(** Tries every way in which the left side could be that of the law. *)
Ltac no_instance :=
  let cs := fresh in let H := fresh in let Hc := fresh in let Hl := fresh in let Hr := fresh in
  intros cs H Hc; hnf in H; repeat match type of H with ex _ => destruct H as [? H] end;
  apply instance_parts in H as (Hl & Hr & ->);
  match type of Hl with ?l = ?pattern => let v := eval vm_compute in l in change (v = pattern) in Hl end;
  match type of Hr with ?r = ?pattern => let v := eval vm_compute in r in change (v = pattern) in Hr end;
  revert Hr Hc; injection Hl; clear Hl; intros;
  try match goal with
  | H : _ = fill _ _ |- _ =>
      apply splits_complete in H; vm_compute in H;
      repeat (destruct H as [H|H]; [inversion H; clear H|]); [..|destruct H]
  end;
  subst; try discriminate;
  match goal with
  | Hr : _ = _ :> object _, Hc : hold _ |- _ =>
      cbn [fill] in Hr; first [discriminate Hr | try (injection Hr; intros; subst); vm_compute in Hc; discriminate Hc]
  end.

Lemma refuses_by (L : law) cs cs' k (l r : object k) :
  L (l ↦ r provided cs') -> cs' = cs -> (forall cs, L (l ↦ r provided cs) -> ~ hold cs) ->
  refuses L cs l.
Proof. intros H <-. now exists r. Qed.

Ltac guard_each :=
  repeat split; (eapply refuses_by; [by_matching | computed | no_instance]).

Section Conditions.
  (** Here "x" is the variable x where a term belongs, and ⟨α⟩ is a command that uses α. The name
      that mu and dM make is "". *)
  Local Coercion Var : string >-> object.
  Local Notation "⟨ α ⟩" := (Named α "z").
  Local Notation using_ α := (Mu "δ" ⟨α⟩).

  Fact beta_guarded : guarded beta
    [App (Lam "x" (Lam "x" "x")) "u";
     App (Lam "x" (Lam "y" "x")) "y"].
  Proof. guard_each. Qed.

  Fact mu_guarded : guarded mu
    [App (Mu "α" ⟨""⟩) "u";
     App (Mu "α" ⟨"α"⟩) (using_ "");
     App (Mu "α" (Named "β" (Mu "α" ⟨"α"⟩))) "u";
     App (Mu "α" (Named "β" (Lam "y" (using_ "α")))) "y"].
  Proof. guard_each. Qed.

  Fact dB_guarded : guarded dB
    [App (fill (AppL Hole "v") (Lam "x" "x")) "u";
     App (fill (SubL Hole "y" "v") (Lam "x" "x")) "y"].
  Proof. guard_each. Qed.

  Fact S_guarded : guarded S
    [Sub (Lam "x" "x") "x" "u";
     Sub (Lam "y" "x") "x" "y"].
  Proof. guard_each. Qed.

  Fact dM_guarded : guarded dM
    [App (fill (AppL Hole "v") (Mu "α" ⟨"α"⟩)) "u";
     App (fill (SubL Hole "y" "v") (Mu "α" ⟨"α"⟩)) "y";
     App (fill Hole (Mu "" ⟨"β"⟩)) "u";
     App (fill Hole (Mu "α" ⟨""⟩)) "u";
     App (fill Hole (Mu "α" ⟨"α"⟩)) (using_ "")].
  Proof. guard_each. Qed.

  (** [γ]λy.μδ.□ is linear, and [γ]f (λy.μδ.□) is not. *)
  Let on_spine γ δ : context Command Command := InNamed γ (InLam "y" (InMu δ Hole)).
  Let in_box γ δ : context Command Command := InNamed γ (AppR "f" (InLam "y" (InMu δ Hole))).

  Let name_sides (right wrong : string -> string -> context Command Command) :=
    [Repl (fill (wrong "γ" "δ") ⟨"α"⟩) "α" "β" (One "u");
     Repl (fill (right "α" "δ") ⟨"α"⟩) "α" "β" (One "u");
     Repl (fill (right "γ" "δ") (Named "α" (using_ "α"))) "α" "β" (One "u");
     Repl (fill (right "γ" "β") ⟨"α"⟩) "α" "β" (One "u");
     Repl (fill (right "γ" "δ") ⟨"α"⟩) "α" "β" (One "y")].

  Let composition_sides (right wrong : string -> string -> context Command Command) :=
    [Repl (fill (wrong "γ" "δ") (Repl ⟨"ε"⟩ "ε" "α" (One "v"))) "α" "β" (One "u");
     Repl (fill (right "α" "δ") (Repl ⟨"ε"⟩ "ε" "α" (One "v"))) "α" "β" (One "u");
     Repl (fill (right "γ" "δ") (Repl ⟨"α"⟩ "ε" "α" (One "v"))) "α" "β" (One "u");
     Repl (fill (right "γ" "δ") (Repl ⟨"ε"⟩ "ε" "α" (One (using_ "α")))) "α" "β" (One "u");
     Repl (fill (right "γ" "β") (Repl ⟨"ε"⟩ "ε" "α" (One "v"))) "α" "β" (One "u");
     Repl (fill (right "γ" "δ") (Repl ⟨"ε"⟩ "ε" "α" (One "v"))) "α" "β" (One "y")].

  Fact N_guarded : guarded N (name_sides on_spine in_box).
  Proof. guard_each. Qed.

  Fact C_guarded : guarded C (composition_sides on_spine in_box).
  Proof. guard_each. Qed.

  Fact Nnl_guarded : guarded Nnl (name_sides in_box on_spine).
  Proof. guard_each. Qed.

  Fact Cnl_guarded : guarded Cnl (composition_sides in_box on_spine).
  Proof. guard_each. Qed.

  Fact Rnl_guarded : guarded Rnl
    [Repl ⟨"α"⟩ "α" "β" (One "u");
     Repl (Named "γ" (Mu "α" ⟨"α"⟩)) "α" "β" (One "u");
     Repl (Named "α" (Mu "β" ⟨"α"⟩)) "α" "β" (One "u");
     Repl (Named "α" (Lam "y" (using_ "α"))) "α" "β" (One "y")].
  Proof. guard_each. Qed.

  Fact exsubs_guarded : guarded exsubs
    [Sub (fill (AppR "f" Hole) "x") "x" "u";
     Sub (fill (AppL Hole "x") "x") "x" "u";
     Sub (fill (InLam "y" Hole) "x") "x" "y"].
  Proof. guard_each. Qed.

  Fact exrepl_guarded : guarded exrepl
    [Repl (fill (in_box "γ" "δ") ⟨"γ"⟩) "α" "β" (One "u");
     Repl (fill (on_spine "α" "δ") ⟨"α"⟩) "α" "β" (One "u");
     Repl (fill (on_spine "γ" "β") ⟨"γ"⟩) "α" "β" (One "u");
     Repl (fill (on_spine "γ" "δ") ⟨"γ"⟩) "α" "β" (One "y")].
  Proof. guard_each. Qed.

  Fact exren_guarded : guarded exren
    [Named "β" (Mu "α" (fill (in_box "γ" "δ") ⟨"α"⟩));
     Named "β" (Mu "α" (fill (on_spine "α" "δ") ⟨"α"⟩));
     Named "β" (Mu "α" (fill (on_spine "γ" "β") ⟨"α"⟩))].
  Proof. guard_each. Qed.

  Fact ppop_guarded : guarded ppop
    [Named "β" (Lam "x" (Mu "α" (Named "δ" (Lam "y" (Mu "β" ⟨"α"⟩)))));
     Named "γ" (Lam "x" (Mu "α" (Named "α" (Lam "y" (Mu "β" ⟨"α"⟩)))));
     Named "γ" (Lam "x" (Mu "α" (Named "δ" (Lam "y" (Mu "α" ⟨"α"⟩)))));
     Named "γ" (Lam "z" (Mu "α" (Named "δ" (Lam "z" (Mu "β" ⟨"α"⟩)))))].
  Proof. guard_each. Qed.

  Fact theta_guarded : guarded theta [Mu "α" (Named "α" (using_ "α"))].
  Proof. guard_each. Qed.

  Fact sigma1_guarded : guarded sigma1
    [App (Lam "y" (Lam "x" "t")) "x";
     App (Lam "x" (Lam "x" "x")) "v"].
  Proof. guard_each. Qed.

  Fact sigma2_guarded : guarded sigma2 [App (Lam "x" (App "t" "x")) "u"].
  Proof. guard_each. Qed.

  Fact sigma3_guarded : guarded sigma3 [App (Lam "x" (Mu "α" ⟨"β"⟩)) (using_ "α")].
  Proof. guard_each. Qed.

  Fact sigma4_guarded : guarded sigma4
    [Named "γ" (App (Mu "α" (Named "ε" (App (Mu "β" ⟨"α"⟩) (using_ "α")))) "v");
     Named "γ" (App (Mu "α" (Named "ε" (App (Mu "β" ⟨"α"⟩) "w"))) (using_ "β"));
     Named "β" (App (Mu "α" (Named "ε" (App (Mu "β" ⟨"α"⟩) "w"))) "v");
     Named "γ" (App (Mu "α" (Named "α" (App (Mu "β" ⟨"α"⟩) "w"))) "v");
     Named "γ" (App (Mu "α" (Named "ε" (App (Mu "α" ⟨"α"⟩) "w"))) "v")].
  Proof. guard_each. Qed.

  Fact sigma5_guarded : guarded sigma5
    [Named "γ" (App (Mu "α" (Named "ε" (Lam "x" (Mu "β" ⟨"α"⟩)))) "x");
     Named "γ" (App (Mu "α" (Named "ε" (Lam "x" (Mu "β" ⟨"α"⟩)))) (using_ "β"));
     Named "β" (App (Mu "α" (Named "ε" (Lam "x" (Mu "β" ⟨"α"⟩)))) "v");
     Named "γ" (App (Mu "α" (Named "α" (Lam "x" (Mu "β" ⟨"α"⟩)))) "v");
     Named "γ" (App (Mu "α" (Named "ε" (Lam "x" (Mu "α" ⟨"α"⟩)))) "v")].
  Proof. guard_each. Qed.

  Fact rho_guarded : guarded rho
    [Named "α" (Mu "β" (Named "γ" (Mu "α" ⟨"β"⟩)));
     Named "α" (Mu "β" (Named "γ" (Mu "β" ⟨"β"⟩)))].
  Proof. guard_each. Qed.

  Fact tau8_guarded : guarded tau8
    [Named "β" (Mu "α" (Named "ε" (Mu "β" ⟨"α"⟩)));
     Named "γ" (Mu "α" (Named "α" (Mu "β" ⟨"α"⟩)));
     Named "γ" (Mu "α" (Named "ε" (Mu "α" ⟨"α"⟩)))].
  Proof. guard_each. Qed.

  Fact tau9_guarded : guarded tau9
    [Named "β" (Mu "α" (Named "ε" (Lam "y" (Mu "β" ⟨"α"⟩))));
     Named "γ" (Mu "α" (Named "α" (Lam "y" (Mu "β" ⟨"α"⟩))));
     Named "γ" (Mu "α" (Named "ε" (Lam "y" (Mu "α" ⟨"α"⟩))))].
  Proof. guard_each. Qed.

  Fact tau10_guarded : guarded tau10
    [Named "γ" (Mu "α" (Named "ε" (App (Mu "β" ⟨"α"⟩) (using_ "α"))));
     Named "β" (Mu "α" (Named "ε" (App (Mu "β" ⟨"α"⟩) "v")));
     Named "γ" (Mu "α" (Named "α" (App (Mu "β" ⟨"α"⟩) "v")));
     Named "γ" (Mu "α" (Named "ε" (App (Mu "α" ⟨"α"⟩) "v")))].
  Proof. guard_each. Qed.

  Fact es1_guarded : guarded es1 [Sub (Lam "y" "x") "x" "y"; Sub (Lam "x" "x") "x" "u"].
  Proof. guard_each. Qed.

  Fact es2_guarded : guarded es2 [Sub (App "t" "x") "x" "u"].
  Proof. guard_each. Qed.

  Fact es3_guarded : guarded es3 [Sub (Mu "β" ⟨"α"⟩) "x" (using_ "β")].
  Proof. guard_each. Qed.

  (** The left side of es4, with a c that uses its α. *)
  Local Notation pushes α' α'' α u β' β'' β v :=
    (Named α' (Mu α'' (Repl (Named β' (Mu β'' (Repl ⟨α⟩ β β'' (One v)))) α α'' (One u)))).

  Fact es4_guarded : guarded es4
    [pushes "a1" "a2" "a" "u" "b1" "b2" "b" (using_ "a");
     pushes "a1" "a2" "a" "u" "b1" "b2" "b" (using_ "a2");
     pushes "a1" "a2" "a" (using_ "b") "b1" "b2" "b" "v";
     pushes "a1" "a2" "a" (using_ "b2") "b1" "b2" "b" "v";
     pushes "a1" "a2" "a" "u" "a" "b2" "b" "v";
     pushes "a1" "a2" "a" "u" "a2" "b2" "b" "v";
     pushes "b" "a2" "a" "u" "b1" "b2" "b" "v";
     pushes "b2" "a2" "a" "u" "b1" "b2" "b" "v";
     pushes "a1" "a2" "a" "u" "b1" "b2" "a" "v";
     pushes "a1" "a2" "a" "u" "b1" "a" "b" "v";
     pushes "a1" "a2" "a" "u" "b1" "b2" "a2" "v";
     pushes "a1" "a2" "a" "u" "b1" "a2" "b" "v"].
  Proof. guard_each. Qed.

  Local Notation push_pop α' α'' α u β' β :=
    (Named α' (Mu α'' (Repl (Named β' (Lam "y" (Mu β ⟨β⟩))) α α'' (One u)))).

  Fact es5_guarded : guarded es5
    [push_pop "a1" "a2" "a" "y" "b1" "b";
     push_pop "a1" "a2" "a" (using_ "b") "b1" "b";
     push_pop "a1" "a2" "a" (using_ "a2") "b1" "b";
     push_pop "a1" "a2" "a" "u" "a" "b";
     push_pop "a1" "a2" "a" "u" "a2" "b";
     push_pop "b" "a2" "a" "u" "b1" "b";
     push_pop "a1" "a2" "a" "u" "b1" "a";
     push_pop "a1" "a2" "a" "u" "b1" "a2"].
  Proof. guard_each. Qed.

  Fact es9_guarded : guarded es9
    [Sub (Sub "t" "y" "v") "x" "y";
     Sub (Sub "t" "y" "x") "x" "u";
     Sub (Sub "x" "x" "v") "x" "u"].
  Proof. guard_each. Qed.

  Fact eta_guarded : guarded eta [Lam "x" (App "x" "x")].
  Proof. guard_each. Qed.

  Fact betav_guarded : guarded betav
    [App (Lam "x" "x") (App "f" "u");
     App (Lam "x" (Lam "x" "x")) "u";
     App (Lam "x" (Lam "y" "x")) "y"].
  Proof. guard_each. Qed.

  Fact muv_guarded : guarded muv
    [App (App "f" "u") (Mu "α" ⟨"α"⟩);
     App "f" (Mu "α" (Repl ⟨"γ"⟩ "γ" "α" (One "u")));
     App (Lam "x" (using_ "α")) (Mu "α" ⟨"α"⟩);
     App "f" (Mu "α" (Named "β" (Mu "α" ⟨"α"⟩)));
     App "f" (Mu "α" (Named "β" (Lam "f" (using_ "α"))))].
  Proof. guard_each. Qed.

  Fact S1_guarded : guarded S1
    [Sub (fill (InLam "x" Hole) "x") "x" "u";
     Sub (fill Hole "x") "x" (App "f" "x");
     Sub (fill (InLam "y" Hole) "x") "x" "y"].
  Proof. guard_each. Qed.

  Let single_sides (c : command) :=
    [Repl (fill (on_spine "γ" "α") c) "α" "β" (One "u");
     Repl (fill Hole c) "α" "α" (One "u");
     Repl (fill Hole c) "α" "β" (One (using_ "α"));
     Repl (fill (on_spine "γ" "β") c) "α" "β" (One "u");
     Repl (fill (on_spine "γ" "δ") c) "α" "β" (One "y")].

  Fact N1_guarded : guarded N1 (single_sides ⟨"α"⟩).
  Proof. guard_each. Qed.

  Fact C1_guarded : guarded C1 (single_sides (Repl ⟨"ε"⟩ "ε" "α" (One "v"))).
  Proof. guard_each. Qed.

  Fact Sgc_guarded : guarded Sgc [Sub "x" "x" "u"].
  Proof. guard_each. Qed.

  Fact Rgc_guarded : guarded Rgc [Repl ⟨"α"⟩ "α" "β" (One "u")].
  Proof. guard_each. Qed.
End Conditions.
