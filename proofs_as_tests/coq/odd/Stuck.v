(** What Theorem D gets from a packing S that cannot be bettered. K is a smallest part that an edge
    leaves, z spans an edge of K from outside, and triangles A take the place of those in K. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas graphs.Basics graphs.Optima packing.Sizes.
From Trikernel Require Import ledger.Packed ledger.Components odd.Claims odd.Parts odd.Turns.
Set Implicit Arguments.
Unset Strict Implicit.

Section Stuck.
Variables (T : finType) (G : graph T) (S : {set {set T}}) (v z : T).
Implicit Types (a b o u w : T) (e t : {set T}) (A : {set {set T}}).
Local Notation K := (component S v).
Local Notation W := (z |: K).
Local Notation A0 := (inside K S).
Local Notation repacked A := (S :\: A0 :|: A).
Hypotheses (simpleG : simple G) (pS : packing G S).
Hypothesis unbettered : forall S', packing G S' -> ~ better G S' S.
Hypotheses (vG : v \in V G) (large : 1 < #|K|) (least : #|K| <= smallest_part G S).
Hypotheses (zK : z \notin K) (spanner : exists2 e, spans G z e & e \subset K).

Lemma touching_inside t a : t \in S -> a \in t -> a \in K -> t \in A0.
Proof. by move=> tS a_t aK; rewrite inE tS (component_triangle tS a_t aK). Qed.

Lemma cover_part : cover A0 = K.
Proof.
apply/eqP; rewrite eqEsubset; apply/andP; split; first by apply/bigcupsP => t /setIdP[].
apply/subsetP => a aK; have [/coverP[t tS a_t]|] := boolP (a \in cover S).
  exact: in_cover (touching_inside tS a_t aK) a_t.
by move/lone_component/subset_leq_card; rewrite (component_eq aK) cards1 leqNgt large.
Qed.

Lemma part_joined u : u \in K -> K \subset component A0 u.
Proof.
move=> uK; apply: subset_trans (subsetIr K _); rewrite -{1}(component_eq uK).
apply: component_least => [|a b /setIP[aK au] ab]; first by rewrite in_setI uK component_self.
rewrite in_setI (component_step aK ab) (component_step au) //.
have /packedP[t tS [? a_t ?]] := ab; apply/packedP; exists t => //.
exact: touching_inside a_t aK.
Qed.

Lemma repacked_packing A : packing G A -> {in A, forall t, near A0 t} ->
  packing G (repacked A) /\ #|repacked A| + #|A0| = #|S| + #|A|.
Proof.
move=> pA close; have [|-> ->] := packingU (packingS (subsetDl S A0) pS) pA; last first.
  by rewrite -(cardsID A0 S) (setIidPr (inside_sub K S)) addnC addnA.
apply/disjointP => e /edges_ofP[t /setDP[tS out] et] /edges_ofP[t' t'A et'].
have : #|e| <= #|t' :\: K|.
  apply/subset_leq_card/subsetDP; split; first exact: side_sub.
  by apply/disjointP => a /(subsetP (side_sub et)) a_t /(touching_inside tS a_t); apply/negP.
move: (close t' t'A) (cardsID K t'); rewrite /near cover_part (card_side et).
by rewrite (card_triangle (packing_triangle pA t'A)); sizes.
Qed.

Lemma part_full A : packing G A -> {in A, forall t, near A0 t} -> #|A| <= #|A0|.
Proof.
move=> pA /(repacked_packing pA)[/unbettered worse size]; rewrite leqNgt; apply/negP => more.
by apply/worse/Or31; move: size more; sizes.
Qed.

Section Pieces.
Variables (A : {set {set T}}) (o : T).
Hypotheses (pA : packing G A) (size : #|A| = #|A0|) (AW : cover A \subset W).
Hypothesis two : W \subset component A z :|: component A o.
Local Notation S' := (repacked A).

Lemma repacked_same : packing G S' /\ #|S'| = #|S|.
Proof.
have [t tA|->] := repacked_packing pA; last by rewrite size => /addIn.
apply: (near_within (z := z) (packing_triangle pA tA)).
by rewrite cover_part (subset_trans _ AW) ?(bigcup_sup t).
Qed.

Lemma outer_part w : w \notin K -> component S w \subset component S' w.
Proof.
move=> wK; apply: subset_trans (subsetDl _ K); apply: component_least => [|a b /setDP[aw aK] ab].
  by rewrite in_setD wK component_self.
rewrite in_setD (contra _ aK) => [|/component_step]; last by apply; rewrite packedC.
apply: component_step aw _; have /packedP[t tS [? a_t ?]] := ab; apply/packedP; exists t => //.
by rewrite !inE tS (contra _ aK) // => /subsetP; apply.
Qed.

(** Each part of S but K lies in one part of S', and only the part of o may hold none of them. *)
Lemma repacked_parts : #|parts G S' :\ component S' o| < #|parts G S| /\
  (o \in component A z -> #|parts G S'| < #|parts G S|).
Proof.
pose merged (X : {set T}) := \bigcup_(w in X) component S' w.
have outer w : w \in V G -> w \notin K -> component S' w \in merged @: (parts G S :\ K).
  move=> wG wK; apply/imsetP; exists (component S w).
    by rewrite in_setD1 partsE imset_f // andbT; apply: contraNneq wK => <-; apply: component_self.
  apply/eqP; rewrite eqEsubset (bigcup_sup w) ?component_self //.
  by apply/bigcupsP => a /(subsetP (outer_part wK))/component_eq->.
have grown a b : a \in component A b -> component S' a = component S' b.
  by move/(subsetP (componentS b (subsetUr (S :\: A0) A)))/component_eq.
have zG : z \in V G by have [e /(spans_vertex simpleG)] := spanner.
have sub : parts G S' :\ component S' o \subset merged @: (parts G S :\ K).
  apply/subsetP => X /setD1P[/eqP other]; rewrite partsE => /imsetP[w wG def_X].
  rewrite {X}def_X in other *; have [wK|] := boolP (w \in K); last exact: outer.
  by case/setUP: (subsetP two w (setU1r z wK)) => /grown // ->; apply: outer.
have fewer : #|merged @: (parts G S :\ K)| < #|parts G S|.
  by rewrite (cardsD1 K (parts G S)) {2}partsE imset_f // ltnS leq_imset_card.
split=> [|/grown same]; apply: leq_ltn_trans fewer; apply: subset_leq_card => //.
by move: sub; rewrite subDset => /subset_trans; apply; rewrite subUset sub1set same outer ?subxx.
Qed.

Lemma pieces_apart : o \notin component A z.
Proof.
have [pS' same] := repacked_same; apply/negP => /repacked_parts.2 fewer.
exact/(unbettered pS')/Or32.
Qed.

(** Otherwise the piece of o is a part smaller than K. *)
Lemma piece_lone : z \in cover A -> o \notin cover A.
Proof.
have partner a : a \in cover A -> exists b, packed A a b.
  case/coverP => t tA a_t; have [b [c def_t]] := triangle_at (packing_triangle pA tA) a_t.
  have /andP[+ _] := packing_triangle pA tA; rewrite def_t cards3 => /andP[ab _].
  by exists b; apply/packedP; exists t; rewrite // def_t set31 set32.
case/partner => u zu; apply/negP => oA; have [pS' same] := repacked_same.
have apart a : a \in component A o -> a \notin component A z.
  by move/component_eq => ao; rewrite componentC ao componentC pieces_apart.
have inK a : a \in component A o -> a \in K.
  move=> ao; have /setU1P[def_a|//] := subsetP AW a (subsetP (component_cover oA) a ao).
  by case/negP: (apart a ao); rewrite def_a component_self.
have piece : component S' o \subset component A o.
  apply: component_least component_self _ => a b ao /packedP[t tS' [ab a_t bt]].
  case/setUP: tS' => [/setDP[tS]|tA]; first by rewrite (touching_inside tS a_t (inK a ao)).
  exact: subsetP (component_triangle tA a_t ao) b bt.
have oK := inK o component_self; have oG := subsetP (component_vertices simpleG pS vG) o oK.
have proper : component S' o \proper K.
  apply/properP; split; first by apply/subsetP => a /(subsetP piece)/inK.
  exists u; last by apply: contraL (component_step component_self zu) => /(subsetP piece)/apart.
  have := adjacent_neq simpleG (packed_edge pA zu); rewrite packedC in zu.
  by case/setU1P: (subsetP AW u (packed_cover zu)) => // ->; rewrite eqxx.
have open : component S' o \in parts G S' :\: components G.
  rewrite in_setD partsE imset_f // andbT; apply: contraNN (proper_subn proper).
  case/imsetP => w _ def_X; have := @component_self _ S' o; rewrite def_X -(component_eq oK).
  move/component_least; apply=> a b + /(packed_edge pS)/connect1.
  by rewrite !inE; apply: connect_trans.
have smaller : smallest_part G S' < smallest_part G S.
  apply: leq_ltn_trans (smallest_part_le open _) (leq_trans (proper_card proper) least).
  have [b /nontrivial_part/leq_trans] := partner o oA; apply.
  exact/subset_leq_card/componentS/subsetUr.
have : #|parts G S'| <= #|parts G S|.
  by rewrite (cardsD1 (component S' o)) (setDP open).1; apply: repacked_parts.1.
by rewrite leq_eqVlt => /predU1P[]?; apply: (unbettered pS'); [apply: Or33 | apply: Or32].
Qed.
End Pieces.

Lemma part_pieces A u o : packing G A -> #|A| = #|A0| -> cover A \subset W ->
  W \subset component A u :|: component A o -> u \in cover A -> o \notin cover A.
Proof.
move=> pA size AW two uA; apply/negP => oA.
wlog zu : u o two uA oA / z \in component A u.
  move=> sym; case/setUP: (subsetP two z (setU11 _ _)); first exact: sym two uA oA.
  by apply: sym oA uA; rewrite (setUC (component A o)).
rewrite -(component_eq zu) in two.
by case/negP: (piece_lone pA size AW two (subsetP (component_cover uA) z zu)).
Qed.

Theorem part_stuck : stuck G A0 z.
Proof.
split; rewrite /fills ?cover_part //; [|exact: part_full | exact: part_pieces].
rewrite setU1K // setU11; split=> //; last exact: part_joined.
exact: packingS (inside_sub K S) pS.
Qed.
End Stuck.
