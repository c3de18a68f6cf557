;; The inner loop of a knapsack, on two cells at a time and with no branch to mispredict.
(module
  (memory (export "memory") 0 32768 shared)

  ;; From `at` by `step` until `end`, all in bytes: cells[at] = max(cells[at + without], cells[at + before] + gain).
  (func (export "raise")
    (param $at i32) (param $end i32) (param $step i32) (param $without i32) (param $before i32) (param $gain f64)
    (local $gains v128)
    (local.set $gains (f64x2.splat (local.get $gain)))
    (loop $pairs
      (v128.store
        (local.get $at)
        (f64x2.pmax
          (v128.load (i32.add (local.get $at) (local.get $without)))
          (f64x2.add (v128.load (i32.add (local.get $at) (local.get $before))) (local.get $gains))))
      (local.set $at (i32.add (local.get $at) (local.get $step)))
      (br_if $pairs (i32.ne (local.get $at) (local.get $end))))))
