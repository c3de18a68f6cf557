;; The loops over a simplex basis's inverse, two doubles at a time. Addresses and widths are in bytes. A row's width is
;; a multiple of four doubles, with zeros after its last entry.
(module
  (memory (export "memory") 1)

  ;; row += factor * other. Returns the row's new squared length.
  (func $addMultiple (export "addMultiple")
    (param $row i32) (param $other i32) (param $width i32) (param $factor f64) (result f64)
    (local $end i32) (local $factors v128) (local $first v128) (local $second v128)
    (local $firstSquares v128) (local $secondSquares v128)
    (local.set $end (i32.add (local.get $row) (local.get $width)))
    (local.set $factors (f64x2.splat (local.get $factor)))
    (loop $entries
      (local.set $first (f64x2.add (v128.load (local.get $row))
        (f64x2.mul (local.get $factors) (v128.load (local.get $other)))))
      (local.set $second (f64x2.add (v128.load offset=16 (local.get $row))
        (f64x2.mul (local.get $factors) (v128.load offset=16 (local.get $other)))))
      (v128.store (local.get $row) (local.get $first))
      (v128.store offset=16 (local.get $row) (local.get $second))
      (local.set $firstSquares (f64x2.add (local.get $firstSquares) (f64x2.mul (local.get $first) (local.get $first))))
      (local.set $secondSquares
        (f64x2.add (local.get $secondSquares) (f64x2.mul (local.get $second) (local.get $second))))
      (local.set $other (i32.add (local.get $other) (i32.const 32)))
      (br_if $entries (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 32))) (local.get $end))))
    (local.set $first (f64x2.add (local.get $firstSquares) (local.get $secondSquares)))
    (f64.add (f64x2.extract_lane 0 (local.get $first)) (f64x2.extract_lane 1 (local.get $first))))

  ;; Takes from each row its factor times the pivot row, and notes its new squared length. Returns how many changed.
  (func (export "eliminate")
    (param $row i32) (param $stride i32) (param $width i32) (param $rows i32)
    (param $pivotRow i32) (param $factors i32) (param $norms i32) (param $negligible f64) (result i32)
    (local $at i32) (local $factor f64) (local $changed i32)
    (loop $eachRow
      (local.set $factor (f64.load (i32.add (local.get $factors) (local.get $at))))
      (if (i32.and (f64.gt (f64.abs (local.get $factor)) (local.get $negligible))
                   (i32.ne (local.get $row) (local.get $pivotRow)))
        (then
          (f64.store (i32.add (local.get $norms) (local.get $at))
            (call $addMultiple (local.get $row) (local.get $pivotRow) (local.get $width) (f64.neg (local.get $factor))))
          (local.set $changed (i32.add (local.get $changed) (i32.const 1)))))
      (local.set $row (i32.add (local.get $row) (local.get $stride)))
      (local.set $at (i32.add (local.get $at) (i32.const 8)))
      (br_if $eachRow (local.tee $rows (i32.sub (local.get $rows) (i32.const 1)))))
    (local.get $changed))
)
