format: 1
cases:
  - id: projection/tree-transformer
    about: A transformer has three leaves, and is present at its argument in two.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: 'Fun F::Proc => *. fun x: F A. x'
    expect: {network: 'A[Fun F. ami F bot then (fun x: F A. x) else ami F A then (fun x: F A. x) else bot]'}
    except:
      printed: {network: 'A[Fun F. fun x: F A. x]'}

  - id: projection/tree-transformer-elsewhere
    about: A process is in a transformer at another only in the first leaf.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: |
      processes A, B;
      Fun F::Proc => *. fun x: F A. x
    expect:
      network: |
        A[Fun F. ami F bot then (fun x: F A. x) else ami F A then (fun x: F A. x) else bot]
        | B[Fun F. ami F bot then (fun x: F A. x) else ami F B then bot else bot]
    except:
      printed: {network: 'A[Fun F. fun x: F A. x] | B[Fun F. fun x: F A. x]'}

  - id: projection/tree-type-operator
    about: The example of a present type is the process name.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: 'Fun F::* => *. fun x: F (Int@A). x'
    expect: {network: 'A[Fun F. ami F bot then (fun x: F Int. x) else ami F A then (fun x: F Int. x) else bot]'}
    except:
      printed: {network: 'A[Fun F. fun x: F Int. x]'}

  - id: projection/tree-process-operator
    about: A function on processes is no process kind.
    rules: [PTAbsAsk, PTyAsk]
    origin: written
    operation: project
    program: 'Fun F::Proc => Proc. fun x: Int@(F A). x'
    expect:
      network: |
        A[Fun F. ami F bot then (fun x: (ami F A then Int else bot). x) else ami F A then (fun x: (ami F A
          then Int else bot). x) else bot]
    except:
      printed: {network: 'A[Fun F. bot]'}

  - id: projection/tree-nested-application
    about: Presence goes through a table twice.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: 'Fun F::* => *. fun x: F (F (Int@A)). x'
    expect:
      network: 'A[Fun F. ami F bot then (fun x: F (F Int). x) else ami F A then (fun x: F (F Int). x) else bot]'
    except:
      printed: {network: 'A[Fun F. fun x: F (F Int). x]'}

  - id: projection/tree-two-arguments
    about: Two arguments give six leaves, with the first argument varying slowest.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: 'Fun F::Proc => Proc => *. fun x: F A B. x'
    expect:
      network: |
        A[Fun F. ami F bot bot then (fun x: F A B. x) else ami F bot A then (ami F A bot
          then (fun x: F A B. x) else bot) else ami F A bot then (fun x: F A B. x) else ami F A A then bot else bot]
        | B[Fun F. ami F bot bot then (fun x: F A B. x) else ami F bot B then (ami F B bot
          then (fun x: F A B. x) else fun x: F A B. x) else ami F B bot then bot else ami F B B then bot else bot]
    except:
      printed: {network: 'A[Fun F. fun x: F A B. x] | B[Fun F. fun x: F A B. x]'}

  - id: projection/tree-second-order
    about: A second-order variable is asked about an example of each table.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: |
      processes A;
      Fun H::(Proc => *) => *. fun x: H (fun Z::Proc. Int@Z). x
    expect:
      network: |
        A[Fun H. ami H (fun X. ami X then bot else bot) then (fun x: H (fun Z. ami Z then Int else bot). x)
          else ami H (fun X. ami X then A else bot) then (fun x: H (fun Z. ami Z then Int else bot). x)
          else ami H (fun X. ami X then A else A) then bot else bot]
    except:
      printed: {network: 'A[Fun H. fun x: H (fun Z. ami Z then Int else bot). x]'}

  - id: projection/tree-excluded-leaf
    about: A restriction excludes only the leaf in which the function itself holds the process.
    rules: [PExcluded]
    origin: written
    operation: project
    program: 'Fun F::(Proc => *) without {A}. 1@A'
    expect: {network: 'A[Fun F. ami F bot then bot else ami F A then 1 else 1]'}
    except:
      preprint: {network: 'A[Fun F. 1]'}
      journal: {network: 'A[1]'}

  - id: projection/tree-inner-restriction
    about: A restriction on the result kind excludes no leaf.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: 'Fun F::Proc => * without {A}. 1@A'
    expect: {network: 'A[Fun F. ami F bot then 1 else ami F A then 1 else 1]'}
    except:
      printed: {network: 'A[Fun F. 1]'}

  - id: projection/tree-excluded-by-function
    about: A type function in a restriction excludes the process only if it holds it itself.
    rules: [PExcluded]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes A;
      Fun F::Proc => *. Fun X::Proc without {F}. 1@X
    expect:
      network: |
        A[Fun F. ami F bot then (Fun X. ami X then bot else bot) else ami F A then (Fun X. ami X then 1
          else bot) else Fun X. ami X then 1 else bot]

  - id: projection/tree-function-in-set
    about: A type function in a set keeps the function only if it holds the process itself.
    rules: [PAbs, PAbsBot]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes A, B;
      Fun F::Proc => *. fun x: Int@A with {F}. x
    expect:
      network: |
        A[Fun F. ami F bot then (fun x: Int. x) else ami F A then (fun x: Int. x) else fun x: Int. x]
        | B[Fun F. ami F bot then (fun x. bot) else ami F B then bot else bot]

  - id: projection/tree-generic-com
    about: A third party renames in the leaf where a variable transformer holds it.
    rules: [PComSub, PComBot]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      Fun F::(Proc => *) without {A, B}. com[F] A B
    expect:
      network: |
        A[Fun F. ami F bot then bot else ami F A then send[B] else send[B]]
        | B[Fun F. ami F bot then bot else ami F B then recv[A] else recv[A]]
        | C[Fun F. ami F bot then sub[A, B] else ami F C then bot else bot]
    except:
      preprint: {network: 'A[Fun F. send[B]] | B[Fun F. recv[A]] | C[Fun F. sub[A, B]]'}
      journal: {network: 'A[send[B]] | B[recv[A]] | C[Fun F. sub[A, B]]'}

  - id: projection/tree-second-order-constant
    about: A constant argument is looked up at the top or the bottom of the table.
    rules: [PTAbsAsk]
    origin: written
    operation: project
    program: |
      processes A, B;
      Fun H::(Proc => *) => *. fun x: H (fun Z::Proc. Int@A). x
    expect:
      network: |
        A[Fun H. ami H (fun X. ami X then bot else bot) then (fun x: H (fun Z. Int). x)
          else ami H (fun X. ami X then A else bot) then (fun x: H (fun Z. Int). x) else ami H (fun X. ami X
          then A else A) then (fun x: H (fun Z. Int). x) else bot]
        | B[Fun H. ami H (fun X. ami X then bot else bot) then (fun x: H (fun Z. bot). x)
          else ami H (fun X. ami X then B else bot) then bot else ami H (fun X. ami X then B else B) then bot
          else bot]
    except:
      printed:
        network: |
          A[Fun H. fun x: H (fun Z. ami Z then Int else Int). x]
          | B[Fun H. fun x: H (fun Z. ami Z then bot else bot). x]

  - id: projection/tree-applied-to-variable
    about: A table is looked up at the presence of a decided variable.
    rules: [PTAbsAsk, PTAbsProc]
    origin: written
    operation: project
    program: |
      processes A;
      Fun X::Proc. Fun F::Proc => *. fun x: F X. x
    expect:
      network: |
        A[Fun X. ami X then (Fun F. ami F bot then (fun x: F A. x) else ami F A then (fun x: F A. x) else bot)
          else Fun F. ami F bot then (fun x: F X. x) else ami F A then bot else bot]
    except:
      printed: {network: 'A[Fun X. ami X then (Fun F. fun x: F A. x) else Fun F. fun x: F X. x]'}

  - id: projection/tree-excluded-with-two-arguments
    about: Only the first of six leaves is excluded.
    rules: [PExcluded]
    origin: written
    operation: project
    program: 'Fun F::(Proc => * => *) without {A}. 1@A'
    expect:
      network: |
        A[Fun F. ami F bot bot then bot else ami F bot A then (ami F A bot then 1 else 1) else ami F A bot
          then 1 else ami F A A then 1 else 1]
    except:
      preprint: {network: 'A[Fun F. 1]'}
      journal: {network: 'A[1]'}

  - id: projection/tree-excluded-second-order
    about: A second-order leaf is excluded if it holds the process for an argument that does not.
    rules: [PExcluded]
    origin: written
    operation: project
    program: 'Fun H::((Proc => *) => *) without {A}. 1@A'
    expect:
      network: |
        A[Fun H. ami H (fun X. ami X then bot else bot) then bot else ami H (fun X. ami X then A else bot)
          then bot else ami H (fun X. ami X then A else A) then 1 else 1]
    except:
      preprint: {network: 'A[Fun H. 1]'}
      journal: {network: 'A[1]'}
