(* The graph file. Its vertices are numbered from 0 in order of appearance. *)

open Text

type t = { number : (string, int) Hashtbl.t; edges : (int * int) list }

let most_lines, most_bytes, longest = (20_000_000, 1_000_000_000, 1_000_000)

(* What Python's str.split takes for a blank, so that checker.py reads the same graph. *)
let is_blank u =
  let c = Uchar.to_int u in
  if c < 0x80 then (9 <= c && c <= 13) || (28 <= c && c <= 32)
  else (0x2000 <= c && c <= 0x200a)
       || List.mem c [ 0x85; 0xa0; 0x1680; 0x2028; 0x2029; 0x202f; 0x205f; 0x3000 ]

let names_in row =
  if String.starts_with ~prefix:"[\"" row then
    match json row with
    | `List [ `String a ] -> [ a ]
    | `List [ `String a; `String b ] -> [ a; b ]
    | _ -> raise (Malformed "expected a JSON list of one or two names")
  else
    let spaced = Buffer.create 32 in
    let add () _ u = Buffer.add_utf_8_uchar spaced (if is_blank u then Uchar.of_char ' ' else u) in
    fold_utf_8 add () row;
    match List.filter (( <> ) "") (String.split_on_char ' ' (Buffer.contents spaced)) with
    | first :: _ when first.[0] = '#' -> []
    | a :: b :: _ -> [ a; b ]
    | names -> names

let read channel =
  let number = Hashtbl.create 4096 and edges = ref [] and line = ref 0 in
  let vertex name =
    if not (Hashtbl.mem number name) then Hashtbl.add number name (Hashtbl.length number);
    Hashtbl.find number name
  in
  let add row =
    match List.map vertex (names_in row) with
    | [ u; v ] when u <> v -> edges := (u, v) :: !edges
    | _ -> ()
  in
  let rec rows bytes =
    incr line;
    let text = next_line channel ~longest in
    if text <> "" then (
      require (!line <= most_lines && bytes <= most_bytes) "more than 20 million lines, or 1 GB";
      List.iter add (String.split_on_char '\r' (if !line = 1 then without_bom text else text));
      rows (bytes + String.length text))
  in
  (try rows 0 with Malformed why -> raise (Malformed (Printf.sprintf "line %d: %s" !line why)));
  { number; edges = !edges }

(* As the header has it. A mistake here could refuse a certificate, but not verify a false claim. *)
let digest { number; edges } =
  let text = Buffer.create 4096 and n = Hashtbl.length number in
  let escape () _ u =
    match Uchar.to_int u with
    | c when c > 0xffff ->
        Printf.bprintf text "\\u%04x\\u%04x" (0xd7c0 + (c lsr 10)) (0xdc00 + (c land 0x3ff))
    | c when c > 126 -> Printf.bprintf text "\\u%04x" c
    | c -> Buffer.add_char text (Char.chr c)
  in
  let comma i = if i > 0 then Buffer.add_char text ',' in
  let rank = Array.make n 0 in
  Buffer.add_string text "[[";
  List.sort String.compare (List.of_seq (Hashtbl.to_seq_keys number))
  |> List.iteri (fun i name ->
         rank.(Hashtbl.find number name) <- i;
         comma i;
         fold_utf_8 escape () (Yojson.Safe.to_string ~buf:buffer (`String name)));
  Buffer.add_string text "],[";
  List.rev_map (fun (u, v) -> (Int.min rank.(u) rank.(v) * n) + Int.max rank.(u) rank.(v)) edges
  |> List.sort_uniq Int.compare
  |> List.iteri (fun i code -> comma i; Printf.bprintf text "[%d,%d]" (code / n) (code mod n));
  Buffer.add_string text "]]";
  Sha256.to_hex (Sha256.string (Buffer.contents text))
