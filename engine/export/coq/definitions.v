(** The λμ- and ΛM-calculi, and six equational theories on them, as in

      Bonelli, Kesner and Viso, A Strong Bisimulation for a Classical Term Calculus,
      Logical Methods in Computer Science 20(2:4), 2024.

    Part 1 defines them. It is all that a reader has to compare with the paper.
    Part 2 has the lemmas and tactics that exported proofs use.
    Part 3 proves facts that would fail if Part 1 related too much. No theorem needs it, so it is
    printed only with the definitions alone: lambda-m check --format coq --definitions *)

Require Import Arith Bool Eqdep_dec Lia.
Require Export String List.
Export ListNotations.
Open Scope string_scope.
Open Scope list_scope.
Open Scope nat_scope.

(** * Part 1. Definitions *)

(** ** Objects and contexts (§4.1) *)

Inductive sort := Term | Command | Stack.

(** Variables and names are both spelt by strings. *)
Inductive object : sort -> Set :=
| Var (x : string) : object Term                                          (* x *)
| App (t u : object Term) : object Term                                   (* t u *)
| Lam (x : string) (t : object Term) : object Term                        (* λx.t *)
| Mu (α : string) (c : object Command) : object Term                      (* μα.c *)
| Sub (t : object Term) (x : string) (u : object Term) : object Term      (* t[x\u] *)
| Named (α : string) (t : object Term) : object Command                   (* [α]t *)
| Repl (c : object Command) (α α' : string) (s : object Stack)            (* c⟦α\^α' s⟧ *)
    : object Command
| One (t : object Term) : object Stack                                    (* t *)
| Push (t : object Term) (s : object Stack) : object Stack.               (* t · s *)

Notation term := (object Term).
Notation command := (object Command).
Notation stack := (object Stack).

(** A [context h k] has a hole of the sort h, and is itself of the sort k. *)
Inductive context (h : sort) : sort -> Set :=
| Hole : context h h
| AppL (T : context h Term) (u : term) : context h Term
| AppR (t : term) (T : context h Term) : context h Term
| InLam (x : string) (T : context h Term) : context h Term
| InMu (α : string) (C : context h Command) : context h Term
| SubL (T : context h Term) (x : string) (u : term) : context h Term
| SubR (t : term) (x : string) (T : context h Term) : context h Term
| InNamed (α : string) (T : context h Term) : context h Command
| ReplL (C : context h Command) (α α' : string) (s : stack) : context h Command
| ReplR (c : command) (α α' : string) (S : context h Stack) : context h Command
| InOne (T : context h Term) : context h Stack
| PushL (T : context h Term) (s : stack) : context h Stack
| PushR (t : term) (S : context h Stack) : context h Stack.

Arguments Hole {h}.   Arguments AppL {h}.    Arguments AppR {h}.  Arguments InLam {h}.
Arguments InMu {h}.   Arguments SubL {h}.    Arguments SubR {h}.  Arguments InNamed {h}.
Arguments ReplL {h}.  Arguments ReplR {h}.   Arguments InOne {h}.
Arguments PushL {h}.  Arguments PushR {h}.

(** O⟨o⟩, which may capture. *)
Fixpoint fill {h k} (O : context h k) (o : object h) : object k :=
  match O with
  | Hole => o
  | AppL T u => App (fill T o) u
  | AppR t T => App t (fill T o)
  | InLam x T => Lam x (fill T o)
  | InMu α C => Mu α (fill C o)
  | SubL T x u => Sub (fill T o) x u
  | SubR t x T => Sub t x (fill T o)
  | InNamed α T => Named α (fill T o)
  | ReplL C α α' s => Repl (fill C o) α α' s
  | ReplR c α α' S' => Repl c α α' (fill S' o)
  | InOne T => One (fill T o)
  | PushL T s => Push (fill T o) s
  | PushR t S' => Push t (fill S' o)
  end.

(** L ::= □ | L[x\t] *)
Fixpoint substitutions {h k} (O : context h k) : bool :=
  match O with
  | Hole => true
  | SubL L _ _ => substitutions L
  | _ => false
  end.

(** LTT, LTC, LCC and LCT (§4.4): the hole is in no argument and in no stack. *)
Fixpoint linear {h k} (O : context h k) : bool :=
  match O with
  | Hole => true
  | AppL T _ | InLam _ T | SubL T _ _ | InNamed _ T => linear T
  | InMu _ C | ReplL C _ _ _ => linear C
  | _ => false
  end.

(** s · s' *)
Fixpoint concatenate {k} (s : object k) (s' : stack) : stack :=
  match s with
  | One t => Push t s'
  | Push t rest => Push t (concatenate rest s')
  | _ => s' (* no stack has another form *)
  end.

(** t :: s *)
Fixpoint applied {k} (t : term) (s : object k) : term :=
  match s with
  | One u => App t u
  | Push u rest => applied (App t u) rest
  | _ => t (* no stack has another form *)
  end.

(** ** Free and bound identifiers (§3.1, §4.1) *)

(** A variable and a name differ even if they are spelt alike. *)
Inductive identifier := var (x : string) | name (α : string).

Definition same (i j : identifier) : bool :=
  match i, j with
  | var x, var y | name x, name y => String.eqb x y
  | _, _ => false
  end.

Definition identifiers := list identifier.
Definition among (i : identifier) (all : identifiers) : bool := existsb (same i) all.

(** The number of free occurrences of i in o. *)
Fixpoint free {k} (i : identifier) (o : object k) : nat :=
  let use j := if same i j then 1 else 0 in
  let under j n := if same i j then 0 else n in
  match o with
  | Var x => use (var x)
  | App t u => free i t + free i u
  | Lam x t => under (var x) (free i t)
  | Mu α c => under (name α) (free i c)
  | Sub t x u => under (var x) (free i t) + free i u
  | Named α t => use (name α) + free i t
  | Repl c α α' s => under (name α) (free i c) + use (name α') + free i s
  | One t => free i t
  | Push t s => free i t + free i s
  end.

(** The identifiers that o binds. *)
Fixpoint bound {k} (o : object k) : identifiers :=
  match o with
  | Var _ => []
  | App t u => bound t ++ bound u
  | Lam x t => var x :: bound t
  | Mu α c => name α :: bound c
  | Sub t x u => var x :: bound t ++ bound u
  | Named _ t | One t => bound t
  | Repl c α _ s => name α :: bound c ++ bound s
  | Push t s => bound t ++ bound s
  end.

(** The identifiers that O binds at its hole. *)
Fixpoint captors {h k} (O : context h k) : identifiers :=
  match O with
  | Hole => []
  | InLam x T | SubL T x _ => var x :: captors T
  | InMu α C | ReplL C α _ _ => name α :: captors C
  | AppL T _ | AppR _ T | SubR _ _ T | InNamed _ T | InOne T | PushL T _ => captors T
  | ReplR _ _ _ S' | PushR _ S' => captors S'
  end.

(** All the identifiers of an object, and of a context, free or bound. *)
Fixpoint inside {k} (o : object k) : identifiers :=
  match o with
  | Var x => [var x]
  | App t u => inside t ++ inside u
  | Lam x t => var x :: inside t
  | Mu α c => name α :: inside c
  | Sub t x u => var x :: inside t ++ inside u
  | Named α t => name α :: inside t
  | Repl c α α' s => name α :: name α' :: inside c ++ inside s
  | One t => inside t
  | Push t s => inside t ++ inside s
  end.

Fixpoint around {h k} (O : context h k) : identifiers :=
  match O with
  | Hole => []
  | AppL T t | AppR t T => around T ++ inside t
  | InLam x T => var x :: around T
  | InMu α C => name α :: around C
  | SubL T x t | SubR t x T => var x :: around T ++ inside t
  | InNamed α T => name α :: around T
  | ReplL C α α' s => name α :: name α' :: around C ++ inside s
  | ReplR c α α' S' => name α :: name α' :: around S' ++ inside c
  | InOne T => around T
  | PushL T s => around T ++ inside s
  | PushR t S' => around S' ++ inside t
  end.

(** i ∉ o and i ∉ O say, as in the paper, that i is neither free nor bound there. *)
Coercion inside : object >-> identifiers.
Coercion around : context >-> identifiers.
Notation "i ∉ all" := (negb (among i all)) (at level 70).
Notation "x ≠ y" := (negb (String.eqb x y)) (at level 70).

Definition none_free {k} (all : identifiers) (o : object k) : bool :=
  forallb (fun i => free i o =? 0) all.

(** fc(o, O): o is free for O. The paper says it of variables, and needs it of names too. *)
Definition fc {j h k} (o : object j) (O : context h k) : bool := none_free (captors O) o.

(** ** α-conversion *)

(** A nameless form has, for each bound occurrence, the number of binders up to its own. *)
Inductive occurrence := Free (i : identifier) | Bound (n : nat).

Inductive nameless :=
| var_ (x : occurrence) | app_ (t u : nameless) | lam_ (t : nameless) | mu_ (c : nameless)
| sub_ (t u : nameless) | named_ (α : occurrence) (t : nameless)
| repl_ (c : nameless) (α' : occurrence) (s : nameless) | one_ (t : nameless)
| push_ (t s : nameless).

(** [scope] lists the binders above, the nearest first. *)
Fixpoint look_up (i : identifier) (scope : identifiers) : occurrence :=
  match scope with
  | [] => Free i
  | j :: outer =>
      if same i j then Bound 0
      else match look_up i outer with Bound n => Bound (1 + n) | other => other end
  end.

Fixpoint unname {k} (scope : identifiers) (o : object k) : nameless :=
  match o with
  | Var x => var_ (look_up (var x) scope)
  | App t u => app_ (unname scope t) (unname scope u)
  | Lam x t => lam_ (unname (var x :: scope) t)
  | Mu α c => mu_ (unname (name α :: scope) c)
  | Sub t x u => sub_ (unname (var x :: scope) t) (unname scope u)
  | Named α t => named_ (look_up (name α) scope) (unname scope t)
  | Repl c α α' s => repl_ (unname (name α :: scope) c) (look_up (name α') scope) (unname scope s)
  | One t => one_ (unname scope t)
  | Push t s => push_ (unname scope t) (unname scope s)
  end.

(** o and p differ only in how they spell what is bound. *)
Definition alpha {k} (o p : object k) : Prop := unname [] o = unname [] p.

(** ** The implicit operations (§4.3)

    They rename nothing. The paper's clauses hold once the binders of o have been renamed out of
    the way, so each law that uses an operation has that as a side condition. *)

(** o{x\u} *)
Fixpoint substitute {k} (o : object k) (x : string) (u : term) : object k :=
  match o with
  | Var y => if String.eqb y x then u else Var y
  | App t v => App (substitute t x u) (substitute v x u)
  | Lam y t => Lam y (substitute t x u)
  | Mu β c => Mu β (substitute c x u)
  | Sub t y v => Sub (substitute t x u) y (substitute v x u)
  | Named β t => Named β (substitute t x u)
  | Repl c γ β s => Repl (substitute c x u) γ β (substitute s x u)
  | One t => One (substitute t x u)
  | Push t s => Push (substitute t x u) (substitute s x u)
  end.

(** o{α\^α' s} *)
Fixpoint replace {k} (o : object k) (α α' : string) (s : stack) : object k :=
  match o with
  | Var x => Var x
  | App t u => App (replace t α α' s) (replace u α α' s)
  | Lam x t => Lam x (replace t α α' s)
  | Mu β c => Mu β (replace c α α' s)
  | Sub t x u => Sub (replace t α α' s) x (replace u α α' s)
  | Named β t =>
      if String.eqb β α then Named α' (applied (replace t α α' s) s)
      else Named β (replace t α α' s)
  | Repl c γ β s' =>
      if String.eqb β α then Repl (replace c α α' s) γ α' (concatenate (replace s' α α' s) s)
      else Repl (replace c α α' s) γ β (replace s' α α' s)
  | One t => One (replace t α α' s)
  | Push t s' => Push (replace t α α' s) (replace s' α α' s)
  end.

(** o{α\β} *)
Fixpoint rename {k} (o : object k) (α β : string) : object k :=
  match o with
  | Var x => Var x
  | App t u => App (rename t α β) (rename u α β)
  | Lam x t => Lam x (rename t α β)
  | Mu γ c => Mu γ (rename c α β)
  | Sub t x u => Sub (rename t α β) x (rename u α β)
  | Named δ t => Named (if String.eqb δ α then β else δ) (rename t α β)
  | Repl c γ δ s => Repl (rename c α β) γ (if String.eqb δ α then β else δ) (rename s α β)
  | One t => One (rename t α β)
  | Push t s => Push (rename t α β) (rename s α β)
  end.

(** ** Laws and steps

    A law is a rule or an axiom: a set of instances, each with two sides and some conditions.
    In the laws below, the conditions before the mark "convention" are those that the paper
    prints. Those after it are the ones that it leaves to its convention on bound identifiers. *)

Record instance := Instance
  { sort_of : sort; lhs : object sort_of; rhs : object sort_of; conditions : list bool }.
Definition law := instance -> Prop.

Notation "l ↦ r 'provided' cs" := (Instance _ l r cs) (at level 65).
Notation "'for_all' x .. y , e" :=
  (fun i : instance => exists x, .. (exists y, i = e) ..) (at level 200, x binder, y binder).

Definition hold (cs : list bool) : Prop := forallb (fun c => c) cs = true.

(** One step from o to p by one of the laws, from left to right, in any context. *)
Definition step (laws : list law) {k} (o p : object k) : Prop :=
  exists (L : law) (i : instance) (O : context (sort_of i) k),
    In L laws /\ L i /\ hold (conditions i) /\
    alpha o (fill O (lhs i)) /\ alpha p (fill O (rhs i)).

(** Any number of steps of R. *)
Inductive star {k} (R : object k -> object k -> Prop) : object k -> object k -> Prop :=
| star_none o p : alpha o p -> star R o p
| star_more o q p : R o q -> star R q p -> star R o p.

Definition steps (laws : list law) {k} (o p : object k) : Prop := star (step laws) o p.

(** ** The rules of λμ (§3.1) *)

(** (λx.t) u ↦ t{x\u} *)
Definition beta : law := for_all x t u,
  App (Lam x t) u ↦ substitute t x u
  provided [(* convention *) var x ∉ bound t; none_free (bound t) u].

(** (μα.c) u ↦ μα'.c{α\^α' u} *)
Definition mu : law := for_all α' α (c : command) (u : term),
  App (Mu α c) u ↦ Mu α' (replace c α α' (One u))
  provided [(* convention *) name α' ∉ c; name α' ∉ u; name α ∉ bound c; none_free (bound c) u].

Definition lambda_mu := [beta; mu].

(** ** The rules of ΛM (§4.4) *)

(** L⟨λx.t⟩ u ↦ L⟨t[x\u]⟩ *)
Definition dB : law := for_all L x t u,
  App (fill L (Lam x t)) u ↦ fill L (Sub t x u)
  provided [substitutions L; fc u L].

(** t[x\u] ↦ t{x\u} *)
Definition S : law := for_all t x u,
  Sub t x u ↦ substitute t x u
  provided [(* convention *) var x ∉ bound t; none_free (bound t) u].

(** L⟨μα.c⟩ u ↦ L⟨μα'.c⟦α\^α' u⟧⟩ *)
Definition dM : law := for_all α' L α (c : command) (u : term),
  App (fill L (Mu α c)) u ↦ fill L (Mu α' (Repl c α α' (One u)))
  provided [substitutions L; fc u L; α' ≠ α; name α' ∉ c; name α' ∉ u].

(** LCC⟨[α]t⟩⟦α\^α' s⟧ ↦ LCC⟨[α']t :: s⟩ *)
Definition N : law := for_all (LCC : context Command Command) α (t : term) α' s,
  Repl (fill LCC (Named α t)) α α' s ↦ fill LCC (Named α' (applied t s))
  provided [linear LCC; name α ∉ LCC; name α ∉ t;
            (* convention *) name α' ∉ captors LCC; fc s LCC].

(** LCC⟨c'⟦β\^α s'⟧⟩⟦α\^α' s⟧ ↦ LCC⟨c'⟦β\^α' s' · s⟧⟩ *)
Definition C : law := for_all (LCC : context Command Command) (c' : command) β α (s' : stack) α' s,
  Repl (fill LCC (Repl c' β α s')) α α' s ↦ fill LCC (Repl c' β α' (concatenate s' s))
  provided [linear LCC; name α ∉ LCC; name α ∉ c'; name α ∉ s';
            (* convention *) name α' ∉ captors LCC; fc s LCC].

(** C⟨[α]t⟩⟦α\^α' s⟧ ↦ C⟨[α']t :: s⟩ *)
Definition Nnl : law := for_all (C : context Command Command) α (t : term) α' s,
  Repl (fill C (Named α t)) α α' s ↦ fill C (Named α' (applied t s))
  provided [negb (linear C); name α ∉ C; name α ∉ t;
            (* convention *) name α' ∉ captors C; fc s C].

(** C⟨c'⟦β\^α s'⟧⟩⟦α\^α' s⟧ ↦ C⟨c'⟦β\^α' s' · s⟧⟩ *)
Definition Cnl : law := for_all (C : context Command Command) (c' : command) β α (s' : stack) α' s,
  Repl (fill C (Repl c' β α s')) α α' s ↦ fill C (Repl c' β α' (concatenate s' s))
  provided [negb (linear C); name α ∉ C; name α ∉ c'; name α ∉ s';
            (* convention *) name α' ∉ captors C; fc s C].

(** c⟦α\^α' s⟧ ↦ c{α\^α' s} *)
Definition Rnl : law := for_all c α α' s,
  Repl c α α' s ↦ replace c α α' s
  provided [negb (free (name α) c =? 1);
            (* convention *) name α ∉ bound c; name α' ∉ bound c; none_free (bound c) s].

Definition lambda_m := [dB; S; dM; N; C; Nnl; Cnl; Rnl].

(** ** Plain forms and meaningful steps (§5) *)

Definition plain_rules := [dB; dM; N; C].
Definition meaningful_rules := [S; Nnl; Cnl; Rnl].

Definition plain {k} (o : object k) : Prop := forall p, ~ step plain_rules o p.

(** p is the plain form of o. *)
Definition plain_form {k} (o p : object k) : Prop := steps plain_rules o p /\ plain p.

(** o ⇝ p, where [rules] are some of the meaningful rules. *)
Definition meaningful (rules : list law) {k} (o p : object k) : Prop :=
  plain o /\ exists q, step rules o q /\ plain_form q p.

(** ** Theories

    A theory has the objects that it relates, and axioms. An axiom is used in either direction, in
    any context, but only from one such object to another. *)

Record theory := Theory { takes : forall k, object k -> Prop; axioms : list law }.

Definition axiom_step (T : theory) {k} (o p : object k) : Prop :=
  takes T k o /\ takes T k p /\ (step (axioms T) o p \/ step (axioms T) p o).

Definition equivalent (T : theory) {k} (o p : object k) : Prop :=
  takes T k o /\ takes T k p /\ star (axiom_step T) o p.

(** The objects of T, with the axioms [some] in place of its own. *)
Definition by_only (some : list law) (T : theory) : theory := Theory (takes T) some.

(** Whether o is built from variables, applications, λ, and what is allowed besides. *)
Fixpoint built {k} (with_mu with_substitutions : bool) (o : object k) : bool :=
  match o with
  | Var _ => true
  | App t u => built with_mu with_substitutions t && built with_mu with_substitutions u
  | Lam _ t => built with_mu with_substitutions t
  | Mu _ c => with_mu && built with_mu with_substitutions c
  | Named _ t => with_mu && built with_mu with_substitutions t
  | Sub t _ u =>
      with_substitutions && built with_mu with_substitutions t && built with_mu with_substitutions u
  | _ => false
  end.

Definition lambda_terms k (o : object k) := built false false o = true.
Definition lambda_es_terms k (o : object k) := built false true o = true.
Definition lambda_mu_objects k (o : object k) := built true false o = true.
Definition lambda_m_objects k (o : object k) := True.

(** ** Structural equivalence ≃ (§5) *)

(** LTT⟨t⟩[x\u] ≃ LTT⟨t[x\u]⟩ *)
Definition exsubs : law := for_all (LTT : context Term Term) t x u,
  Sub (fill LTT t) x u ↦ fill LTT (Sub t x u)
  provided [linear LTT; var x ∉ LTT; fc u LTT].

(** LCC⟨c⟩⟦α\^α' s⟧ ≃ LCC⟨c⟦α\^α' s⟧⟩ *)
Definition exrepl : law := for_all (LCC : context Command Command) c α α' s,
  Repl (fill LCC c) α α' s ↦ fill LCC (Repl c α α' s)
  provided [linear LCC; name α ∉ LCC; name α' ∉ captors LCC; fc s LCC].

(** [β]μα.LCC⟨c⟩ ≃ LCC⟨[β]μα.c⟩ *)
Definition exren : law := for_all β α (LCC : context Command Command) c,
  Named β (Mu α (fill LCC c)) ↦ fill LCC (Named β (Mu α c))
  provided [linear LCC; name α ∉ LCC; name β ∉ captors LCC].

(** [α']λx.μα.[β']λy.μβ.c ≃ [β']λy.μβ.[α']λx.μα.c *)
Definition ppop : law := for_all α' x α β' y β c,
  Named α' (Lam x (Mu α (Named β' (Lam y (Mu β c))))) ↦
  Named β' (Lam y (Mu β (Named α' (Lam x (Mu α c)))))
  provided [β ≠ α'; α ≠ β'; (* convention *) α ≠ β; x ≠ y].

(** μα.[α]t ≃ t *)
Definition theta : law := for_all α (t : term),
  Mu α (Named α t) ↦ t
  provided [name α ∉ t].

Definition structural := Theory (@plain) [exsubs; exrepl; exren; ppop; theta].

(** ** Laurent's σ (§3.2), and Regnier's (§1) *)

(** (λy.λx.t) v ≃ λx.(λy.t) v *)
Definition sigma1 : law := for_all y x t (v : term),
  App (Lam y (Lam x t)) v ↦ Lam x (App (Lam y t) v)
  provided [var x ∉ v; (* convention *) x ≠ y].

(** (λx.t v) u ≃ (λx.t) u v *)
Definition sigma2 : law := for_all x t (v : term) u,
  App (Lam x (App t v)) u ↦ App (App (Lam x t) u) v
  provided [var x ∉ v].

(** (λx.μα.[β]u) w ≃ μα.[β](λx.u) w *)
Definition sigma3 : law := for_all x α β u (w : term),
  App (Lam x (Mu α (Named β u))) w ↦ Mu α (Named β (App (Lam x u) w))
  provided [name α ∉ w].

(** [α'](μα.[β'](μβ.c) w) v ≃ [β'](μβ.[α'](μα.c) v) w *)
Definition sigma4 : law := for_all α' α β' β c (w v : term),
  Named α' (App (Mu α (Named β' (App (Mu β c) w))) v) ↦
  Named β' (App (Mu β (Named α' (App (Mu α c) v))) w)
  provided [name α ∉ w; name β ∉ v; β ≠ α'; α ≠ β'; (* convention *) α ≠ β].

(** [α'](μα.[β']λx.μβ.c) v ≃ [β']λx.μβ.[α'](μα.c) v *)
Definition sigma5 : law := for_all α' α β' x β c (v : term),
  Named α' (App (Mu α (Named β' (Lam x (Mu β c)))) v) ↦
  Named β' (Lam x (Mu β (Named α' (App (Mu α c) v))))
  provided [var x ∉ v; name β ∉ v; β ≠ α'; α ≠ β'; (* convention *) α ≠ β].

(** [α]μβ.c ≃ c{β\α} *)
Definition rho : law := for_all α β c,
  Named α (Mu β c) ↦ rename c β α
  provided [(* convention *) name α ∉ bound c; name β ∉ bound c].

Definition sigma6 := ppop.
Definition sigma7 := theta.
Definition sigma8 := rho.

Definition laurent :=
  Theory lambda_mu_objects [sigma1; sigma2; sigma3; sigma4; sigma5; sigma6; sigma7; sigma8].
Definition regnier := Theory lambda_terms [sigma1; sigma2].

(** ** τ (§6) *)

Definition tau1 := sigma1.  Definition tau2 := sigma2.  Definition tau3 := sigma3.
Definition tau4 := sigma4.  Definition tau5 := sigma5.  Definition tau6 := sigma6.
Definition tau7 := sigma7.

(** [α']μα.[β']μβ.c ≃ [β']μβ.[α']μα.c *)
Definition tau8 : law := for_all α' α β' β c,
  Named α' (Mu α (Named β' (Mu β c))) ↦ Named β' (Mu β (Named α' (Mu α c)))
  provided [β ≠ α'; α ≠ β'; (* convention *) α ≠ β].

(** [α']μα.[β']λy.μβ.c ≃ [β']λy.μβ.[α']μα.c *)
Definition tau9 : law := for_all α' α β' y β c,
  Named α' (Mu α (Named β' (Lam y (Mu β c)))) ↦ Named β' (Lam y (Mu β (Named α' (Mu α c))))
  provided [β ≠ α'; α ≠ β'; (* convention *) α ≠ β].

(** [α']μα.[β'](μβ.c) v ≃ [β'](μβ.[α']μα.c) v *)
Definition tau10 : law := for_all α' α β' β c (v : term),
  Named α' (Mu α (Named β' (App (Mu β c) v))) ↦ Named β' (App (Mu β (Named α' (Mu α c))) v)
  provided [name α ∉ v; β ≠ α'; α ≠ β'; (* convention *) α ≠ β].

Definition tau :=
  Theory lambda_mu_objects [tau1; tau2; tau3; tau4; tau5; tau6; tau7; tau8; tau9; tau10].

(** ** σ̃: Laurent's equations with explicit operators (§5), and Regnier's (§1) *)

(** (λy.t)[x\u] ≃ λy.t[x\u] *)
Definition es1 : law := for_all y t x (u : term),
  Sub (Lam y t) x u ↦ Lam y (Sub t x u)
  provided [var y ∉ u; (* convention *) x ≠ y].

(** (t v)[x\u] ≃ t[x\u] v *)
Definition es2 : law := for_all t (v : term) x u,
  Sub (App t v) x u ↦ App (Sub t x u) v
  provided [var x ∉ v].

(** (μβ.[α]t)[x\u] ≃ μβ.[α]t[x\u] *)
Definition es3 : law := for_all β α t x (u : term),
  Sub (Mu β (Named α t)) x u ↦ Mu β (Named α (Sub t x u))
  provided [name β ∉ u].

(** [α']μα''.([β']μβ''.c⟦β\^β'' v⟧)⟦α\^α'' u⟧ ≃ [β']μβ''.([α']μα''.c⟦α\^α'' u⟧)⟦β\^β'' v⟧ *)
Definition es4 : law := for_all α' α'' β' β'' c β (v : term) α (u : term),
  Named α' (Mu α'' (Repl (Named β' (Mu β'' (Repl c β β'' (One v)))) α α'' (One u))) ↦
  Named β' (Mu β'' (Repl (Named α' (Mu α'' (Repl c α α'' (One u)))) β β'' (One v)))
  provided [name α ∉ v; name α'' ∉ v; name β ∉ u; name β'' ∉ u;
            (* convention *) α ≠ β'; α'' ≠ β'; β ≠ α'; β'' ≠ α';
            α ≠ β; α ≠ β''; α'' ≠ β; α'' ≠ β''].

(** [α']μα''.([β']λy.μβ.c)⟦α\^α'' u⟧ ≃ [β']λy.μβ.[α']μα''.c⟦α\^α'' u⟧ *)
Definition es5 : law := for_all α' α'' β' y β c α (u : term),
  Named α' (Mu α'' (Repl (Named β' (Lam y (Mu β c))) α α'' (One u))) ↦
  Named β' (Lam y (Mu β (Named α' (Mu α'' (Repl c α α'' (One u))))))
  provided [var y ∉ u; name β ∉ u; name α'' ∉ u;
            (* convention *) α ≠ β'; α'' ≠ β'; β ≠ α'; α ≠ β; α'' ≠ β].

(** The figure prints no condition for es6. It needs those of ppop, or it would capture a name. *)
Definition es6 := ppop.
Definition es7 := theta.
Definition es8 := rho.

(** t[y\v][x\u] ≃ t[x\u][y\v] *)
Definition es9 : law := for_all t y (v : term) x (u : term),
  Sub (Sub t y v) x u ↦ Sub (Sub t x u) y v
  provided [var y ∉ u; var x ∉ v; (* convention *) x ≠ y].

Definition laurent_es := Theory lambda_m_objects [es1; es2; es3; es4; es5; es6; es7; es8; es9].

(** The third equation of Regnier's figure is the ninth of Laurent's. *)
Definition regnier_es3 := es9.
Definition regnier_es := Theory lambda_es_terms [es1; es2; regnier_es3].

(** ** Rules that are not the paper's

    Pass over this section unless your theorem names one of them. *)

(** λx.t x ↦ t *)
Definition eta : law := for_all x (t : term),
  Lam x (App t (Var x)) ↦ t
  provided [var x ∉ t].

Definition value (t : term) : bool := match t with Var _ | Lam _ _ => true | _ => false end.

(** (λx.t) V ↦ t{x\V} *)
Definition betav : law := for_all x t V,
  App (Lam x t) V ↦ substitute t x V
  provided [value V; (* convention *) var x ∉ bound t; none_free (bound t) V].

(** The λμ-object o, with [α]V t for each [α]t. *)
Fixpoint pass {k} (o : object k) (α : string) (V : term) : object k :=
  match o with
  | App t u => App (pass t α V) (pass u α V)
  | Lam x t => Lam x (pass t α V)
  | Mu β c => Mu β (pass c α V)
  | Named β t => Named β (if String.eqb β α then App V (pass t α V) else pass t α V)
  | other => other
  end.

(** V (μα.c) ↦ μα.c, with [α]V t for each [α]t *)
Definition muv : law := for_all (V : term) α c,
  App V (Mu α c) ↦ Mu α (pass c α V)
  provided [value V; built true false c;
            (* convention *) name α ∉ V; name α ∉ bound c; none_free (bound c) V].

(** T⟨x⟩[x\u] ↦ T⟨u⟩[x\u] *)
Definition S1 : law := for_all T x (u : term),
  Sub (fill T (Var x)) x u ↦ Sub (fill T u) x u
  provided [var x ∉ captors T; (* convention *) var x ∉ u; fc u T].

(** C⟨[α]t⟩⟦α\^β s⟧ ↦ C⟨[β]t :: s⟩⟦α\^β s⟧ *)
Definition N1 : law := for_all C α t β (s : stack),
  Repl (fill C (Named α t)) α β s ↦ Repl (fill C (Named β (applied t s))) α β s
  provided [name α ∉ captors C; (* convention *) α ≠ β; name α ∉ s; name β ∉ captors C; fc s C].

(** C⟨c⟦γ\^α s'⟧⟩⟦α\^β s⟧ ↦ C⟨c⟦γ\^β s' · s⟧⟩⟦α\^β s⟧ *)
Definition C1 : law := for_all C c γ α s' β (s : stack),
  Repl (fill C (Repl c γ α s')) α β s ↦ Repl (fill C (Repl c γ β (concatenate s' s))) α β s
  provided [name α ∉ captors C; (* convention *) α ≠ β; name α ∉ s; name β ∉ captors C; fc s C].

(** t[x\u] ↦ t *)
Definition Sgc : law := for_all (t : term) x u,
  Sub t x u ↦ t
  provided [var x ∉ t].

(** c⟦α\^β s⟧ ↦ c *)
Definition Rgc : law := for_all (c : command) α β s,
  Repl c α β s ↦ c
  provided [name α ∉ c].
