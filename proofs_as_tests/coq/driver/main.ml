(* checker GRAPH CERTIFICATE. Exit status: 0 verified, 1 not verified, 2 a file could not be read. *)

open Text

let fail message = prerr_endline ("checker: " ^ message); exit 2

(* In the words of `trikernel verify`. *)
let verdict (by : Verified.method0) claim =
  let open Yojson.Safe.Util in
  let show field j = match member field j with `String s -> s | value -> Yojson.Safe.to_string value in
  let with_k j f = if member "k" j = `Null then "" else f (show "k" j) in
  let asked = "VERIFIED " ^ show "problem" claim ^ with_k claim (( ^ ) ", k = ") in
  match member "kernel" claim with
  | `Null -> asked ^ ": the answer is " ^ show "answer" claim
  | kernel ->
      let bound =
        match (by, show "problem" claim, member "k" kernel) with
        | ByPaper, _, _ ->
            let size = List.length (to_list (member "packing" kernel)) in
            Printf.sprintf " <= 3|S| = %d%s" (3 * size) (with_k kernel (fun _ -> " <= 3k'"))
        | ByOddCrowns, "packing", `Null -> " <= 2 optimum(kernel) + components"
        | ByOddCrowns, "packing", _ -> " <= 2k' - 1"
        | _, _, `Null -> ", irreducible"
        | _, "packing", _ -> " <= 5k'/2"
        | _ -> " <= 2k'"
      in
      Printf.sprintf "%s: optimum(input) = optimum(kernel) + %s; |V| = %s%s%s" asked
        (show "offset" claim) (show "vertices" kernel) bound (with_k kernel (( ^ ) ", with k' = "))

(* gzip, bzip2, xz, zip and zstd *)
let is_compressed text =
  List.exists (fun prefix -> String.starts_with ~prefix text)
    [ "\x1f\x8b"; "BZh"; "\xfd7zXZ"; "PK\x03\x04"; "\x28\xb5\x2f\xfd" ]

(* This loop is Checker.check, a line at a time. *)
let verify (graph : Edge_list.t) channel number =
  (* More than any true line needs, so that a wrong file cannot fill the memory. *)
  let widest = Hashtbl.fold (fun name _ -> max (String.length name)) graph.number 0 in
  let size = Hashtbl.length graph.number + List.length graph.edges in
  let longest = 1_000_000 + (size * (200 + (12 * widest))) in
  let next () =
    let text = next_line channel ~longest in
    if !number = 1 && is_compressed text then fail "the certificate is compressed: decompress it first";
    require (text <> "") "cut short: the claim is missing";
    json (without_bom text)
  in
  let start, header, named = Lines.header graph (next ()) in
  let rec continue (status : Verified.status) last =
    match status with
    | Rejected why -> raise (Malformed why)
    | Verified (by, _) ->
        incr number;
        require (input channel (Bytes.create 1) 0 1 = 0) "nothing may follow the claim";
        verdict by (Yojson.Safe.Util.member "claim" last)
    | Start _ | Running _ ->
        incr number;
        let j = next () in
        continue (Verified.feed status (Lines.line named j)) j
  in
  continue (Verified.feed start header) `Null

let converting path =
  Printf.sprintf "with kernelize's reading options: trikernel convert %s > %s"
    (Filename.quote path) (Filename.quote (path ^ ".edges"))

let reading path f =
  let channel = try open_in_bin path with Sys_error why -> fail ("cannot read " ^ why) in
  try f channel with
  | Sys_error why -> fail ("cannot read " ^ path ^ ": " ^ why)
  | Malformed why -> fail (path ^ " is not a plain edge list: " ^ why ^ ". Convert it " ^ converting path)
  | Out_of_memory -> fail ("cannot read " ^ path ^ ": out of memory")

let () =
  (* Each edit of the graph copies a path in a tree, and most copies die young. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  match Sys.argv with
  | [| _; path; certificate |] ->
      reading certificate (fun channel ->
          let graph = reading path Edge_list.read and number = ref 1 in
          match verify graph channel number with
          | claim -> Printf.printf "%s (%s)\n" claim graph.summary
          | exception Malformed why ->
              Printf.printf "REJECTED line %d: %s (%s)\n" !number why graph.summary;
              exit 1
          | exception Lines.Other_graph why ->
              Printf.printf "REJECTED graph: it is not the one that the certificate is for: %s (%s). \
                If trikernel reads the file otherwise, convert it %s\n" why graph.summary (converting path);
              exit 1)
  | _ -> fail "usage: checker GRAPH CERTIFICATE, where GRAPH is a plain edge list"
