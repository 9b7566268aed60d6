format: 1
cases:
  - id: projection/pair
    about: Each owner keeps a pair, and nobody else does.
    rules: [PPair, PPairBot]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      (1@A, 2@B)
    expect: {network: 'A[(1, bot)] | B[(bot, 2)] | C[bot]'}

  - id: projection/pair-nested
    about: An inner pair of others collapses.
    rules: [PPair, PPairBot]
    origin: written
    operation: project
    program: '((1@A, 2@A), 3@B)'
    expect: {network: 'A[((1, 2), bot)] | B[(bot, 3)]'}

  - id: projection/pair-outsider-acts
    about: An outsider that acts in a component keeps the pair.
    rules: [PPair]
    origin: written
    operation: project
    program: '(1@A, select A B L 2@A)'
    expect: {network: 'A[(1, choose B L 2)] | B[(bot, offer A {L: bot})]'}

  - id: projection/fst
    about: The owner of the dropped component keeps fst too.
    rules: [PFst, PFstBot]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      fst (1@A, 2@B)
    expect: {network: 'A[fst (1, bot)] | B[fst (bot, 2)] | C[bot]'}

  - id: projection/snd
    about: The owner of the dropped component keeps snd too.
    rules: [PSnd, PSndBot]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      snd (1@A, 2@B)
    expect: {network: 'A[snd (1, bot)] | B[snd (bot, 2)] | C[bot]'}

  - id: projection/fst-outsider-acts
    about: An outsider keeps its actions and drops fst.
    rules: [PFstBody]
    origin: written
    operation: project
    program: 'fst (select A B L (1@A, 2@A))'
    expect: {network: 'A[fst (choose B L (1, 2))] | B[offer A {L: bot}]'}

  - id: projection/snd-outsider-acts
    about: An outsider keeps its actions and drops snd.
    rules: [PSndBody]
    origin: written
    operation: project
    program: 'snd (select A B L (1@A, 2@A))'
    expect: {network: 'A[snd (choose B L (1, 2))] | B[offer A {L: bot}]'}

  - id: projection/inl
    about: A left injection is at its process alone.
    rules: [PInl, PInlBot]
    origin: written
    operation: project
    program: |
      processes A, B;
      inl[Unit@A] 1@A
    expect: {network: 'A[inl[Unit] 1] | B[bot]'}

  - id: projection/inr
    about: A right injection is at its process alone.
    rules: [PInr, PInrBot]
    origin: written
    operation: project
    program: |
      processes A, B;
      inr[Unit@A] 1@A
    expect: {network: 'A[inr[Unit] 1] | B[bot]'}

  - id: projection/inl-other-summand
    about: The owner of the right summand keeps a left tag only when repaired.
    rules: [PInl, PInlBody]
    origin: written
    operation: project
    program: 'inl[Unit@B] 1@A'
    expect: {network: 'A[inl[bot] 1] | B[inl[Unit] bot]'}
    except:
      printed: {network: 'A[inl[bot] 1] | B[bot]'}

  - id: projection/inr-other-summand
    about: The owner of the left summand keeps a right tag only when repaired.
    rules: [PInr, PInrBody]
    origin: written
    operation: project
    program: 'inr[Unit@B] 1@A'
    expect: {network: 'A[inr[bot] 1] | B[inr[Unit] bot]'}
    except:
      printed: {network: 'A[inr[bot] 1] | B[bot]'}

  - id: projection/inl-outsider-acts
    about: An outsider keeps its actions and drops a left tag.
    rules: [PInlBody]
    origin: written
    operation: project
    program: 'inl[Unit@A] (select A B L 1@A)'
    expect: {network: 'A[inl[Unit] (choose B L 1)] | B[offer A {L: bot}]'}

  - id: projection/inr-outsider-acts
    about: An outsider keeps its actions and drops a right tag.
    rules: [PInrBody]
    origin: written
    operation: project
    program: 'inr[Unit@A] (select A B L 1@A)'
    expect: {network: 'A[inr[Unit] (choose B L 1)] | B[offer A {L: bot}]'}

  - id: projection/inl-bot-body-of-kept-type
    about: As printed, a body that is bot drops a left tag even if its type is kept.
    rules: [PInl, PInlBot]
    origin: written
    operation: project
    program: 'inl[Int@A] (fun x: Int@A with {B}. x)'
    expect: {network: 'A[inl[Int] (fun x: Int. x)] | B[inl[bot] (fun x. bot)]'}
    except:
      printed: {network: 'A[inl[Int] (fun x: Int. x)] | B[bot]'}

  - id: projection/inr-bot-body-of-kept-type
    about: As printed, a body that is bot drops a right tag even if its type is kept.
    rules: [PInr, PInrBot]
    origin: written
    operation: project
    program: 'inr[Int@A] (fun x: Int@A with {B}. x)'
    expect: {network: 'A[inr[Int] (fun x: Int. x)] | B[inr[bot] (fun x. bot)]'}
    except:
      printed: {network: 'A[inr[Int] (fun x: Int. x)] | B[bot]'}

  - id: projection/inl-bot-body-present-in-other
    about: A left tag stays over bot if both summands are kept.
    rules: [PInl]
    origin: written
    operation: project
    program: 'inl[Int@B] (fun x: Int@A with {B}. x)'
    expect: {network: 'A[inl[bot] (fun x: Int. x)] | B[inl[Int] (fun x. bot)]'}
    except:
      printed: {network: 'A[inl[bot] (fun x: Int. x)] | B[inl[Int] bot]'}

  - id: projection/inr-bot-body-present-in-other
    about: A right tag stays over bot if both summands are kept.
    rules: [PInr]
    origin: written
    operation: project
    program: 'inr[Int@B] (fun x: Int@A with {B}. x)'
    expect: {network: 'A[inr[bot] (fun x: Int. x)] | B[inr[Int] (fun x. bot)]'}
    except:
      printed: {network: 'A[inr[bot] (fun x: Int. x)] | B[inr[Int] bot]'}
