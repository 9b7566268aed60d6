format: 1
cases:
  - id: costs/captured-pair
    about: A closure takes on every process of a pair that it captures.
    rules: [Tapp]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      let p = (1@Alice, 2@Bob) in (fun g: Int@Alice -> Int@Alice. g 0@Alice) (fun n: Int@Alice. fst p)
    expect: {error: type}
    except:
      journal: {type: 'Int@Alice'}

  - id: costs/captured-pair-instead
    about: Only the component is captured.
    rules: [Tapp]
    origin: written
    operation: type
    program: |
      let p = (1@Alice, 2@Bob) in let a = fst p in (fun g: Int@Alice -> Int@Alice. g 0@Alice) (fun n: Int@Alice. a)
    expect: {type: 'Int@Alice'}

  - id: costs/captured-polymorphic
    about: A closure that captures a polymorphic value involves everyone.
    rules: [Tapp]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      let id = Fun T::*. fun x: T. x in (fun g: Int@Alice -> Int@Alice. g 1@Alice) (fun n: Int@Alice. id [Int@Alice] n)
    expect: {error: type}
    except:
      journal: {type: 'Int@Alice'}

  - id: costs/captured-polymorphic-instead
    about: Only the instance is captured.
    rules: [Tapp]
    origin: written
    operation: type
    program: |
      let id = Fun T::*. fun x: T. x in let f = id [Int@Alice] in
      (fun g: Int@Alice -> Int@Alice. g 1@Alice) (fun n: Int@Alice. f n)
    expect: {type: 'Int@Alice'}

  - id: costs/captured-polymorphic-as-definition
    about: A function name is not captured.
    rules: [Tapp]
    origin: written
    operation: type
    program: |
      def id: forall T::*. T -> T = Fun T::*. fun x: T. x;
      (fun g: Int@Alice -> Int@Alice. g 1@Alice) (fun n: Int@Alice. id [Int@Alice] n)
    expect: {type: 'Int@Alice'}

  - id: costs/compose-signature
    about: The usual signature of composition hides the middle type.
    rules: [Tdefs]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      def compose: forall T::*. forall U::*. forall V::*. (U -> V) -> (T -> U) -> T -> V = Fun T::*. Fun U::*. Fun V::*. fun g: U -> V. fun f: T -> U. fun x: T. g (f x); 1@Alice
    expect: {error: type}
    except:
      journal: {type: 'Int@Alice'}

  - id: costs/compose-signature-instead
    about: The last arrow names the middle type.
    rules: [Tdefs]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      def compose: forall T::*. forall U::*. forall V::*. (U -> V) -> (T -> U) -> T -{U}-> V = Fun T::*. Fun U::*. Fun V::*. fun g: U -> V. fun f: T -> U. fun x: T. g (f x); 1@Alice
    expect: {type: 'Int@Alice'}

  - id: costs/restricted-forall
    about: No forall has a restricted kind.
    rules: [TappT]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      processes Alice, Bob; (Fun T::* without {Bob}. 1@Alice) [forall X::Proc without {Bob}. Int@X]
    expect: {error: kind}
    except:
      journal: {type: 'Int@Alice'}

  - id: costs/restricted-forall-instead
    about: The binder is left unrestricted.
    rules: [TappT]
    origin: written
    operation: type
    program: |
      processes Alice, Bob; (Fun T::*. 1@Alice) [forall X::Proc without {Bob}. Int@X]
    expect: {type: 'Int@Alice'}

  - id: costs/idle-process
    about: A polymorphic call in one branch concerns an idle process.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes Alice, Bob; let id = Fun T::* without {Bob}. fun x: T. x in if true@Alice then id [Int@Alice] 1@Alice else 2@Alice
    expect: {error: project}

  - id: costs/idle-process-instead
    about: The value is instantiated before the branch.
    rules: [PCase]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      processes Alice, Bob;
      let id = Fun T::* without {Bob}. fun x: T. x in let f = id [Int@Alice] in if true@Alice then f 1@Alice else 2@Alice
    expect: {network: 'Alice[1] | Bob[bot]', messages: []}

  - id: costs/restricted-transformer
    about: A transformer cannot restrict its parameter.
    rules: [Tcom]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      processes Alice, Bob, Carol;
      com[fun Z::Proc without {Carol}. Int@Z] Alice Bob 1@Alice
    expect: {error: kind}
    except:
      journal: {type: 'Int@Bob'}

  - id: costs/restricted-transformer-instead
    about: The restriction is dropped.
    rules: [Tcom]
    origin: written
    operation: type
    program: |
      processes Alice, Bob, Carol;
      com[fun Z::Proc. Int@Z] Alice Bob 1@Alice
    expect: {type: 'Int@Bob'}

  - id: costs/named-in-definition
    about: A definition names no process, even in a restriction.
    rules: [Tdefs]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      def f: forall X::Proc without {Bob}. Int@X = Fun X::Proc without {Bob}. 1@X;
      f [Alice]
    expect: {error: type}
    except:
      journal: {type: 'Int@Alice'}

  - id: costs/named-in-definition-instead
    about: The process is a parameter.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def f: forall Y::Proc. forall X::Proc without {Y}. Int@X = Fun Y::Proc. Fun X::Proc without {Y}. 1@X;
      f [Bob] [Alice]
    expect: {type: 'Int@Alice'}

  - id: costs/end-under-arrow-kind
    about: A transformer names neither end under an arrow kind.
    rules: [Tcom]
    origin: written
    readings: [repaired, journal]
    operation: type
    program: |
      snd (com[fun Z::Proc. forall F::Proc without {Alice} => *. Int@Z] Alice Bob, 1@Alice)
    expect: {error: kind}
    except:
      journal: {type: 'Int@Alice'}

  - id: costs/end-under-arrow-kind-instead
    about: The restriction is by all.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      snd (com[fun Z::Proc. forall F::Proc without {all} => *. Int@Z] Alice Bob, 1@Alice)
    expect: {type: 'Int@Alice'}

  - id: costs/type-function-passed-on-instead
    about: The whole type is abstracted at kind star.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      Fun T::* without {Alice, Bob}. com[fun Z::Proc. T -> Int@Z] Alice Bob
    expect: {type: 'forall T::* without {Alice, Bob}. (T -> Int@Alice) -> T -> Int@Bob'}
