format: 1
cases:
  - id: projection/type-int-here
    about: A number type is kept at its process.
    rules: [PTyInt]
    origin: written
    operation: project-type
    process: A
    type: 'Int@A'
    expect: {type: 'Int'}

  - id: projection/type-int-elsewhere
    about: A number type is bot elsewhere.
    rules: [PTyAbsent, PTyIntBot]
    origin: written
    operation: project-type
    process: B
    type: 'Int@A'
    expect: {type: 'bot'}

  - id: projection/type-unit-here
    about: A unit type is kept at its process.
    rules: [PTyUnit]
    origin: written
    operation: project-type
    process: B
    type: 'Unit@B'
    expect: {type: 'Unit'}

  - id: projection/type-unit-elsewhere
    about: A unit type is bot elsewhere.
    rules: [PTyAbsent, PTyUnitBot]
    origin: written
    operation: project-type
    process: A
    type: 'Unit@B'
    expect: {type: 'bot'}

  - id: projection/type-process
    about: The name of another process is kept.
    rules: [PTyProcess]
    origin: written
    operation: project-type
    process: A
    type: 'B'
    expect: {type: 'B'}

  - id: projection/type-product-left
    about: A product is kept for its left side.
    rules: [PTyProd]
    origin: written
    operation: project-type
    process: A
    type: 'Int@A * Unit@B'
    expect: {type: 'Int * bot'}

  - id: projection/type-product-right
    about: A product is kept for its right side.
    rules: [PTyProd]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B * Unit@A'
    expect: {type: 'bot * Unit'}

  - id: projection/type-product-neither
    about: A product of others is bot.
    rules: [PTyAbsent, PTyProdBot]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B * Unit@C'
    expect: {type: 'bot'}

  - id: projection/type-product-inner-collapses
    about: An absent part collapses inside a kept product.
    rules: [PTyProd]
    origin: written
    operation: project-type
    process: A
    type: '(Int@B * Int@C) * Int@A'
    expect: {type: 'bot * Int'}

  - id: projection/type-sum-left
    about: A sum is kept for its left side.
    rules: [PTySum]
    origin: written
    operation: project-type
    process: A
    type: 'Int@A + Unit@B'
    expect: {type: 'Int + bot'}

  - id: projection/type-sum-right
    about: A sum is kept for its right side.
    rules: [PTySum]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B + Unit@A'
    expect: {type: 'bot + Unit'}

  - id: projection/type-sum-neither
    about: A sum of others is bot.
    rules: [PTyAbsent, PTySumBot]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B + Unit@C'
    expect: {type: 'bot'}

  - id: projection/type-arrow-both-sides
    about: An arrow with the process on both sides is kept.
    rules: [PTyArrow]
    origin: written
    operation: project-type
    process: A
    type: 'Int@A -> Unit@A'
    expect: {type: 'Int -> Unit'}

  - id: projection/type-arrow-domain-only
    about: The domain alone keeps an arrow only when repaired.
    rules: [PTyArrow, PTyArrowBot]
    origin: written
    operation: project-type
    process: A
    type: 'Int@A -> Int@B'
    expect: {type: 'Int -> bot'}
    except:
      printed: {type: 'bot'}

  - id: projection/type-arrow-codomain-only
    about: The codomain alone keeps an arrow only when repaired.
    rules: [PTyArrow, PTyArrowBot]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B -> Int@A'
    expect: {type: 'bot -> Int'}
    except:
      printed: {type: 'bot'}

  - id: projection/type-arrow-set-only
    about: The set alone keeps an arrow.
    rules: [PTyArrow]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B -{C, A}-> Int@B'
    expect: {type: 'bot -> bot'}

  - id: projection/type-arrow-of-others
    about: An arrow of others is bot.
    rules: [PTyAbsent, PTyArrowBot]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B -{C}-> Int@B'
    expect: {type: 'bot'}

  - id: projection/type-arrow-set-in-product
    about: A set inside a part keeps the whole.
    rules: [PTyProd]
    origin: written
    operation: project-type
    process: A
    type: 'Int@B * (Int@B -{A}-> Int@B)'
    expect: {type: 'bot * (bot -> bot)'}

  - id: projection/type-arrow-set-all
    about: Everyone keeps an arrow whose set is all.
    rules: [PTyArrow]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'Int@B -{all}-> Int@B'
    expect: {type: 'bot -> bot'}

  - id: projection/type-forall-process
    about: A type at a process variable asks who that is.
    rules: [PTyAll, PTyAllProc, PTyAsk]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc. Int@X'
    expect: {type: 'forall X. ami X then Int else bot'}

  - id: projection/type-forall-process-unused
    about: As printed, an unused process variable is still tested.
    rules: [PTyAll, PTyAllProc]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc. Int@A'
    expect: {type: 'forall X. Int'}
    except:
      printed: {type: 'forall X. ami X then Int else Int'}

  - id: projection/type-forall-process-excluded
    about: A forall that excludes the process is bot only as printed.
    rules: [PTyAll, PTyAllBot]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc without {A}. Int@X'
    expect: {type: 'forall X. ami X then Int else bot'}
    except:
      printed: {type: 'bot'}

  - id: projection/type-forall-excluded-but-present
    about: A forall that excludes the process is kept for its body.
    rules: [PTyAll, PTyAllProc]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc without {A}. Int@X * Int@A'
    expect: {type: 'forall X. (ami X then Int else bot) * Int'}
    except:
      printed: {type: 'forall X. ami X then Int * Int else bot * Int'}

  - id: projection/type-forall-excludes-another
    about: A restriction on another process changes nothing.
    rules: [PTyAll, PTyAllProc]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc without {B}. Unit@X'
    expect: {type: 'forall X. ami X then Unit else bot'}

  - id: projection/type-forall-named-as-process
    about: A variable with the name of the process is still tested.
    rules: [PTyAll]
    origin: written
    operation: project-type
    process: A
    type: 'forall A::Proc. Int@A'
    expect: {type: 'forall X. ami X then Int else bot'}

  - id: projection/type-forall-shadowed
    about: The inner of two binders with one name is the one in the body.
    rules: [PTyAll]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc. forall X::Proc. Int@X'
    expect: {type: 'forall X. forall Y. ami Y then Int else bot'}
    except:
      printed:
        type: 'forall X. ami X then (forall Y. ami Y then Int else bot) else forall Y. ami Y then Int else bot'

  - id: projection/type-forall-two-processes
    about: A product over two variables is kept if the process is either.
    rules: [PTyAsk, PTyAllProc]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc. forall Y::Proc. Int@X * Unit@Y'
    expect:
      type: |
        forall X. forall Y. ami X + Y then (ami X then Int else bot) * (ami Y then Unit else bot) else bot
    except:
      printed:
        type: |
          forall X. ami X then (forall Y. ami Y then Int * Unit else Int * bot) else forall Y. ami Y
            then bot * Unit else bot

  - id: projection/type-forall-variable-in-set
    about: A variable in a set is tested.
    rules: [PTyAsk, PTyArrow]
    origin: written
    operation: project-type
    process: A
    type: 'forall X::Proc. Int@B -{X}-> Int@B'
    expect: {type: 'forall X. ami X then bot -> bot else bot'}

  - id: projection/type-forall-type
    about: A type variable is kept.
    rules: [PTyAll, PTyVar]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::*. T'
    expect: {type: 'forall T. T'}

  - id: projection/type-forall-type-absent-body
    about: An unrestricted forall is kept over bot.
    rules: [PTyAll]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::*. Int@B'
    expect: {type: 'forall T. bot'}

  - id: projection/type-forall-type-excluded
    about: A type variable that excludes the process is bot only as printed.
    rules: [PTyVarBot, PTyAllBot]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::* without {A}. T'
    expect: {type: 'forall T. T'}
    except:
      printed: {type: 'bot'}

  - id: projection/type-forall-type-excluded-in-product
    about: An excluded variable is bot inside a kept body only as printed.
    rules: [PTyVarBot, PTyAll]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::* without {A}. T * Int@A'
    expect: {type: 'forall T. T * Int'}
    except:
      printed: {type: 'forall T. bot * Int'}

  - id: projection/type-forall-type-excludes-another
    about: A type variable that excludes another process is kept.
    rules: [PTyVar]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::* without {B}. T'
    expect: {type: 'forall T. T'}

  - id: projection/type-forall-in-product
    about: Everyone is in a product that holds a forall.
    rules: [PTyProd]
    origin: written
    operation: project-type
    process: A
    type: '(forall T::*. Int@B) * Int@B'
    expect: {type: '(forall T. bot) * bot'}

  - id: projection/type-ask-arrow
    about: An arrow between variables asks about them when repaired.
    rules: [PTyAsk]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::*. T -> T'
    expect: {type: 'forall T. ami T then T -> T else bot'}
    except:
      printed: {type: 'forall T. T -> T'}

  - id: projection/type-ask-ignores-other-names
    about: Only undecided atoms are tested.
    rules: [PTyAsk]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::*. T + Int@B'
    expect: {type: 'forall T. ami T then T + bot else bot'}
    except:
      printed: {type: 'forall T. T + bot'}

  - id: projection/type-ask-not-needed
    about: A type that names the process asks nothing.
    rules: [PTySum]
    origin: written
    operation: project-type
    process: A
    type: 'forall T::*. T + Int@A'
    expect: {type: 'forall T. T + Int'}

  - id: projection/type-ask-applications
    about: Each stuck application is tested whole.
    rules: [PTyAsk, PTyApp]
    origin: written
    operation: project-type
    process: A
    type: 'forall F::Proc => *. F A * F B'
    expect: {type: 'forall F. ami F A + F B then F A * F B else bot'}
    except:
      printed: {type: 'forall F. F A * F B'}

  - id: projection/type-ask-computed-location
    about: A stuck location is tested when repaired.
    rules: [PTyAsk]
    origin: written
    operation: project-type
    process: A
    type: 'forall F::Proc => Proc. Int@(F B)'
    expect: {type: 'forall F. ami F B then Int else bot'}
    except:
      printed: {type: 'forall F. bot'}

  - id: projection/type-ask-function-atom
    about: A type function in a set is tested at nobody.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall F::Proc => *. Int@B -{F}-> Int@B'
    expect: {type: 'forall F. ami F bot then bot -> bot else bot'}

  - id: projection/type-ask-two-argument-atom
    about: Every argument of an atom is nobody.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall F::Proc => * => *. Int@B -{F}-> Int@B'
    expect: {type: 'forall F. ami F bot bot then bot -> bot else bot'}

  - id: projection/type-ask-partly-applied-atom
    about: Only the missing arguments of an atom are nobody.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall F::Proc => Proc => *. Int@B -{F A}-> Int@B'
    expect: {type: 'forall F. ami F A bot then bot -> bot else bot'}

  - id: projection/type-ask-atom-under-fun
    about: An atom under fun is applied to nobody.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall F::Proc => Proc => *. Int@B -{fun X::Proc. F X B}-> Int@B'
    expect: {type: 'forall F. ami F bot B then bot -> bot else bot'}

  - id: projection/type-ask-second-order-atom
    about: Nobody at a function kind passes on its argument.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall H::(Proc => *) => *. Int@B -{H}-> Int@B'
    expect: {type: 'forall H. ami H (fun X. X) then bot -> bot else bot'}

  - id: projection/type-ask-nobody-of-two-arguments
    about: Nobody at a kind with two arguments is their sum.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall H::(Proc => * => *) => *. Int@B -{H}-> Int@B'
    expect: {type: 'forall H. ami H (fun X. fun Y. X + Y) then bot -> bot else bot'}

  - id: projection/type-ask-third-order-atom
    about: Nobody tests its own higher-kinded argument.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project-type
    process: A
    type: 'forall H::((Proc => *) => *) => *. Int@B -{H}-> Int@B'
    expect: {type: 'forall H. ami H (fun G. G bot) then bot -> bot else bot'}

  - id: projection/type-fun-process
    about: A transformer asks who its argument is.
    rules: [PTyAbs, PTyAbsProc]
    origin: written
    operation: project-type
    process: A
    type: 'fun X::Proc. Int@X'
    expect: {type: 'fun X. ami X then Int else bot'}

  - id: projection/type-fun-process-identity
    about: As printed, the process replaces the variable in the first branch.
    rules: [PTyAbs, PTyAbsProc]
    origin: written
    operation: project-type
    process: A
    type: 'fun X::Proc. X'
    expect: {type: 'fun X. X'}
    except:
      printed: {type: 'fun X. ami X then A else X'}

  - id: projection/type-fun-process-excluded
    about: A type function that excludes the process is bot only as printed.
    rules: [PTyAbs, PTyAbsBot]
    origin: written
    operation: project-type
    process: A
    type: 'fun X::Proc without {A}. Int@X'
    expect: {type: 'fun X. ami X then Int else bot'}
    except:
      printed: {type: 'bot'}

  - id: projection/type-fun-process-excluded-variable
    about: A restricted process variable is never bot.
    rules: [PTyVar, PTyAbsProc]
    origin: written
    operation: project-type
    process: A
    type: 'fun X::Proc without {A}. X'
    expect: {type: 'fun X. X'}
    except:
      printed: {type: 'fun X. ami X then A else X'}

  - id: projection/type-fun-excluded-but-present
    about: A type function that excludes the process is kept for its body.
    rules: [PTyAbs]
    origin: written
    operation: project-type
    process: A
    type: 'fun T::* without {A}. Int@A'
    expect: {type: 'fun T. Int'}

  - id: projection/type-fun-absent-body
    about: A type function that excludes only others is kept over bot.
    rules: [PTyAbs]
    origin: written
    operation: project-type
    process: A
    type: 'fun T::* without {B}. Int@B'
    expect: {type: 'fun T. bot'}

  - id: projection/type-app-here
    about: A transformer at the process gives its data.
    rules: [PTyApp]
    origin: written
    operation: project-type
    process: A
    type: '(fun X::Proc. Int@X) A'
    expect: {type: 'Int'}

  - id: projection/type-app-elsewhere
    about: A transformer at another process gives bot.
    rules: [PTyApp]
    origin: written
    operation: project-type
    process: A
    type: '(fun X::Proc. Int@X) B'
    expect: {type: 'bot'}

  - id: projection/type-app-both-bot
    about: An application of bot to bot is bot.
    rules: [PTyAppBot]
    origin: written
    operation: project-type
    process: A
    type: '(fun T::* without {A}. T) (Int@B)'
    expect: {type: 'bot'}

  - id: projection/type-app-absent-argument
    about: As printed, an absent argument stays unless its derivation gives it a restricted kind.
    rules: [PTyApp]
    origin: written
    source: the results under `except` are generated
    operation: project-type
    process: A
    type: '(fun T::*. Int@A) (Int@B)'
    expect: {type: 'Int'}
    except:
      printed: {type: '(fun T. Int) bot'}

  - id: projection/type-app-bot-argument-with-process
    about: An argument that is bot but names the process is not dropped.
    rules: [PTyApp]
    origin: written
    operation: project-type
    process: A
    type: '(fun T::*. T * Int@A) (Int@A -> Int@B)'
    expect: {type: '(Int -> bot) * Int'}
    except:
      printed: {type: 'bot * Int'}

  - id: projection/type-app-absent-function
    about: As printed, a function that is bot leaves its argument.
    rules: [PTyAppArgument]
    origin: written
    operation: project-type
    process: A
    type: '(fun X::Proc without {A}. Int@X) B'
    expect: {type: 'bot'}
    except:
      printed: {type: 'B'}

  - id: projection/type-app-stuck-absent-argument
    about: A stuck application keeps an absent argument.
    rules: [PTyApp]
    origin: written
    operation: project-type
    process: A
    type: 'forall F::* => *. F (Int@B)'
    expect: {type: 'forall F. F bot'}

  - id: projection/type-app-normalised-first
    about: A redex hides absence only as printed.
    rules: [PTyAbsent, PTyProd]
    origin: written
    operation: project-type
    process: A
    type: '(fun X::Proc. Int@X) B * Int@B'
    expect: {type: 'bot'}
    except:
      printed: {type: 'bot * bot'}

  - id: projection/decided-variable-is-not-asked-again
    about: Where A is not X, whether A is in the pair turns on T alone.
    rules: [PTyAsk]
    origin: written
    readings: [repaired]
    operation: project
    program: 'processes A; Fun X::Proc. fun x: forall T::*. Int@X * T. 1@A'
    expect: {network: 'A[Fun X. ami X then fun x: forall T. Int * T. 1 else fun x: forall T. ami T then bot * T else bot. 1]'}
