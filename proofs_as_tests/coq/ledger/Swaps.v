(** The one case of each of Rules 6, 7 and 8 that Section 5 uses. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima ledger.Packed.
Set Implicit Arguments.
Unset Strict Implicit.

Section Swaps.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S).
Implicit Types (a b c p q u v w x y : T) (e t : {set T}) (Old New : {set {set T}}).
Local Notation packed := (packed S).
Local Notation unpacked := (unpacked G S).

(** The edges that may be used once the triangles of Old are given up. *)
Definition usable Old a b := [set a; b] \in (E G :\: edges_of S) :|: edges_of Old.

Lemma usable_unpacked Old a b : unpacked a b -> usable Old a b.
Proof. by case/andP => ab unused; apply/setUP; left; apply/setDP. Qed.

Lemma usable_unpackedC Old a b : unpacked b a -> usable Old a b.
Proof. by rewrite /usable set2C; apply: usable_unpacked. Qed.

Lemma usable_old Old t a b : t \in Old -> a \in t -> b \in t -> packed a b -> usable Old a b.
Proof.
move=> tO a_t bt /packed_neq ab; apply/setUP; right; apply/edges_ofP.
by exists t; rewrite // pair_in_sides ab a_t.
Qed.

Lemma swap_none Old : Old \subset S -> swap G S Old set0.
Proof. by split; rewrite ?packing0 // {1}/edges_of big_set0 sub0set. Qed.

(** One more new triangle, which meets each earlier one in v at most. *)
Lemma swap_more Old New v a b : swap G S Old New ->
  usable Old v a -> usable Old v b -> usable Old a b -> a \notin cover New -> b \notin cover New ->
  swap G S Old ([set v; a; b] |: New) /\ #|[set v; a; b] |: New| = #|New|.+1.
Proof.
move=> [OS pN uses] va vb ab aN bN.
have adj x y : usable Old x y -> adjacent G x y.
  by case/setUP => [/setDP[] //|/(subsetP (edges_ofS OS))]; apply: packed_adjacent.
have tG : triangle G [set v; a; b] by rewrite triangle3 // !adj.
have [|pN' size] := packingU1 pN tG.
  have old x y : [set x; y] \in edges_of New -> y \in cover New.
    by rewrite set2C; apply: packed_cover.
  by apply/negPn; rewrite (meets_sides _ tG); apply/or3P => -[] /old; apply/negP.
split=> //; split=> //; rewrite {1}/edges_of bigcup_setU big_set1 subUset uses andbT.
by rewrite (triangle_sides tG) !subUset !sub1set -andbA; apply/and3P.
Qed.

Lemma in_cover_more New t a : (a \in cover (t |: New)) = (a \in t) || (a \in cover New).
Proof. by rewrite /cover bigcup_setU big_set1 inE. Qed.

Lemma in_cover_none a : (a \in cover set0) = false.
Proof. by rewrite /cover big_set0 inE. Qed.

Lemma unpacked_neq p v a : unpacked p v -> packed v a -> (p == a) = false.
Proof. by case/andP => _ + va; apply: contraNF => /eqP->; rewrite packedC. Qed.

Lemma unpacked_ends p v : unpacked p v -> (p == v) = false.
Proof. by case/andP => /(adjacent_neq simpleG)/negPf. Qed.

(** Rule 6 would trade vuw for vup and vwq. *)
Lemma same_by_rule_6 v u w p q : ~ applies G S 6 -> [set v; u; w] \in S ->
  unpacked p v -> unpacked p u -> unpacked q v -> unpacked q w -> p = q.
Proof.
move=> rule6 tS pv pu qv qw; case: (eqVneq q p) => // /negPf qp; case: rule6.
have [vu vw uw] := packed_sides maxS tS; set t := [set v; u; w] in tS.
have OS : [set t] \subset S by rewrite sub1set.
have [||one size1] := swap_more (swap_none OS) (usable_old (set11 t) set31 set32 vu)
  (usable_unpackedC _ pv) (usable_unpackedC _ pu); rewrite ?in_cover_none //.
have [||two size2] := swap_more one (usable_old (set11 t) set31 set33 vw)
  (usable_unpackedC _ qv) (usable_unpackedC _ qw); rewrite ?in_cover_more ?in_cover_none ?inE.
- by rewrite ![w == _]eq_sym (unpacked_neq pv vw) !negb_or !(packed_neq (S := S)).
- by rewrite qp (unpacked_ends qv) (unpacked_neq qv vu).
by do 2!eexists; split; [apply: two | rewrite cards1 | rewrite size2 size1 cards0].
Qed.

(** The other vertices of two packed triangles at v differ. *)
Lemma wings_differ v u w x y : [set v; u; w] \in S -> [set v; x; y] \in S ->
  [set v; u; w] != [set v; x; y] -> (u == x) = false.
Proof.
move=> tS t'S tt'; have [/packed_neq + _ _] := packed_sides maxS tS; apply: contraNF => /eqP ux.
by apply/eqP/(share_one maxS tS t'S tt' set31 set31 set32); rewrite ux set32.
Qed.

(** Rule 7 would trade vuw and vxy for vwy, vup and vxq. *)
Lemma same_by_rule_7 v u w x y p q : ~ applies G S 7 ->
  [set v; u; w] \in S -> [set v; x; y] \in S -> [set v; u; w] != [set v; x; y] -> unpacked w y ->
  unpacked p v -> unpacked p u -> unpacked q v -> unpacked q x -> p = q.
Proof.
move=> rule7 tS t'S tt' wy pv pu qv qx; case: (eqVneq q p) => // /negPf qp; case: rule7.
have [vu vw uw] := packed_sides maxS tS; have [vx vy xy] := packed_sides maxS t'S.
have ux := wings_differ tS t'S tt'.
have uy : (u == y) = false by apply: (@wings_differ v u w y x); rewrite // (set3C23 v y).
have wx : (w == x) = false by apply: (@wings_differ v w u x y); rewrite // (set3C23 v w).
set t := [set v; u; w] in tS tt'; set t' := [set v; x; y] in t'S tt'.
have OS : [set t; t'] \subset S by rewrite subUset !sub1set tS.
have in_t := usable_old (set21 t t'); have in_t' := usable_old (set22 t t').
have [||one size1] := swap_more (swap_none OS) (in_t _ _ set31 set33 vw) (in_t' _ _ set31 set33 vy)
  (usable_unpacked _ wy); rewrite ?in_cover_none //.
have [||two size2] := swap_more one (in_t _ _ set31 set32 vu)
  (usable_unpackedC _ pv) (usable_unpackedC _ pu); rewrite ?in_cover_more ?in_cover_none ?inE.
- by rewrite uy (eq_sym u v) !negb_or !(packed_neq (S := S)).
- by rewrite (unpacked_ends pv) !(unpacked_neq pv).
have [||three size3] := swap_more two (in_t' _ _ set31 set32 vx)
  (usable_unpackedC _ qv) (usable_unpackedC _ qx); rewrite ?in_cover_more ?in_cover_none ?inE.
- rewrite (negPf (packed_neq xy)) ![x == _]eq_sym ux wx (unpacked_neq pv vx).
  by rewrite (negPf (packed_neq vx)).
- by rewrite qp (unpacked_ends qv) !(unpacked_neq qv).
by do 2!eexists; split; [apply: three | rewrite cards2 tt' | rewrite size3 size2 size1 cards0].
Qed.

(** The vertex opposite a labeled edge lies in no second packed triangle t'. Rule 8 would keep t'
    and trade uvw for quv. *)
Lemma lone_tip u v w t' : ~ applies G S 8 -> [set u; v; w] \in S -> [set u; v] \in labeled G S ->
  t' \in S -> w \in t' -> t' = [set u; v; w].
Proof.
move=> rule8 tS /(labeled_ends simpleG)[q qF [qu qv]] t'S wt'.
have [uv uw vw] := packed_sides maxS tS; set t := [set u; v; w] in tS *.
case: (eqVneq t t') => // tt'; case: rule8.
have qS : q \notin cover S by case/setDP: qF.
have OS : [set t; t'] \subset S by rewrite subUset !sub1set tS.
have keep : swap G S [set t; t'] [set t'].
  split=> //; first exact/packing1/(packed_triangle maxS).
  by apply/subsetU/orP; right; apply/edges_ofS/subsetUr.
have [||two size] := swap_more keep (usable_old (set21 t t') set31 set32 uv)
  (usable_unpackedC _ qu) (usable_unpackedC _ qv); rewrite ?cover1.
- by apply: contra (packed_neq vw) => vt'; apply/eqP/(share_one maxS tS t'S tt' set32 vt' set33).
- by apply: contra qS; apply: in_cover.
have wider : cover ([set u; v; q] |: [set t']) = q |: cover [set t; t'].
  apply/setP => a; rewrite in_setU1 !in_cover_more cover1 !inE.
  by case: (eqVneq a w) => [->|_]; rewrite ?wt' ?orbT //; case: (a == q); rewrite ?orbT ?orbF.
exists [set t; t'], ([set u; v; q] |: [set t']); split;
  rewrite ?size ?cards1 ?cards2 ?tt' ?wider //.
  by rewrite setSU // sub1set.
rewrite cardsU1 (contra _ qS) // => /coverP[s /(subsetP OS)]; exact: in_cover.
Qed.

Lemma tip_edges u v w a : ~ applies G S 8 -> [set u; v; w] \in S -> [set u; v] \in labeled G S ->
  packed w a -> a \in [set u; v; w].
Proof. by move=> rule8 tS uv /packedP[t' t'S [_ wt']]; rewrite (lone_tip rule8 tS uv t'S wt'). Qed.
End Swaps.
