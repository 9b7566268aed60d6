format: 1
cases:
  - id: paper/example-3-type
    about: The delegating service has the printed type once B excludes both sellers.
    rules: [TabsT1, TabsT, Tabs, Tcom]
    origin: paper
    source: preprint §3.2, the first example; journal Example 3, p. 19
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller. inl[Unit@Seller] 45@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
    expect:
      type: |
        forall B::Proc without {Seller, Seller2}.
          Int@B -{Seller, Seller2}-> (Int@B -> Bool@B) -{Seller, Seller2}-> Unit@B

  - id: paper/delegation-unrestricted-type
    about: With the kind of the listing, B may be a seller, so the sale cannot be sent.
    rules: [Tcom]
    origin: paper
    source: preprint §3.2, the first example; journal Example 3, p. 19
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller. inl[Unit@Seller] 45@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
    expect: {error: kind, premise: Tcom.2}

  - id: paper/delegation-own-lookup-type
    about: >-
      A lookup that is located at Seller2 does not fit the function sent.
    rules: [Tapp]
    origin: paper
    source: journal §1, p. 5
    operation: type
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller2. inl[Unit@Seller2] 45@Seller2 in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
    expect: {error: type, premise: Tapp.2}

  - id: paper/delegation-in-stock-evaluate
    about: Seller has the book and dismisses Seller2.
    rules: [AppTAbs, Com, Sel]
    origin: paper
    source: preprint §1; journal Listing 1.5, Fig. 1, p. 6
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. inl[Unit@Seller] 30@Seller in
      let price_lookup2 = fun title: Int@Seller. inl[Unit@Seller] 45@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
      [Buyer] 1895@Buyer (fun cost: Int@Buyer. true@Buyer)
    expect:
      term: '()@Buyer'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Continue
        - Seller -> Seller2 Disconnect
        - Seller -> Buyer
        - Buyer -> Seller Buy

  - id: paper/delegation-in-stock-simulate
    about: Seller has the book and dismisses Seller2; as printed there is no projection at a seller (X4).
    rules: [PTAbsProc, PExcluded, NCom, NSel]
    origin: paper
    source: preprint §1; journal Listing 1.5, Fig. 1, p. 6
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. inl[Unit@Seller] 30@Seller in
      let price_lookup2 = fun title: Int@Seller. inl[Unit@Seller] 45@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
      [Buyer] 1895@Buyer (fun cost: Int@Buyer. true@Buyer)
    expect:
      network: 'Buyer[()] | Seller[bot] | Seller2[bot]'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Continue
        - Seller -> Seller2 Disconnect
        - Seller -> Buyer
        - Buyer -> Seller Buy
    except:
      printed: {error: project, premise: PTAbsProc.1}

  - id: paper/delegation-delegated-evaluate
    about: Seller2 takes over and sells the book.
    rules: [AppTAbs, Com, Sel]
    origin: paper
    source: preprint §1; journal Listing 1.5, Fig. 1, p. 6
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller. inl[Unit@Seller] 45@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
      [Buyer] 1895@Buyer (fun cost: Int@Buyer. true@Buyer)
    expect:
      term: '()@Buyer'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Delegate
        - Seller -> Seller2 Delegate
        - Seller -> Seller2
        - Seller -> Seller2
        - Seller2 -> Buyer Continue
        - Seller2 -> Buyer
        - Buyer -> Seller2 Buy

  - id: paper/delegation-delegated-simulate
    about: Seller2 takes over and sells the book; as printed there is no projection at a seller (X4).
    rules: [PTAbsProc, PExcluded, NCom, NSel, NSub]
    origin: paper
    source: preprint §1; journal Listing 1.5, Fig. 1, p. 6
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller. inl[Unit@Seller] 45@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
      [Buyer] 1895@Buyer (fun cost: Int@Buyer. true@Buyer)
    expect:
      network: 'Buyer[()] | Seller[bot] | Seller2[bot]'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Delegate
        - Seller -> Seller2 Delegate
        - Seller -> Seller2
        - Seller -> Seller2
        - Seller2 -> Buyer Continue
        - Seller2 -> Buyer
        - Buyer -> Seller2 Buy
    except:
      printed: {error: project, premise: PTAbsProc.1}

  - id: paper/delegation-sold-out-evaluate
    about: Seller2 takes over and lacks the book too.
    rules: [AppTAbs, Com, Sel]
    origin: paper
    source: preprint §1; journal Listing 1.5, Fig. 1, p. 6
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
      [Buyer] 1895@Buyer (fun cost: Int@Buyer. true@Buyer)
    expect:
      term: '()@Buyer'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Delegate
        - Seller -> Seller2 Delegate
        - Seller -> Seller2
        - Seller -> Seller2
        - Seller2 -> Buyer Quit

  - id: paper/delegation-sold-out-simulate
    about: Seller2 takes over and lacks the book too; as printed there is no projection at a seller (X4).
    rules: [PTAbsProc, PExcluded, NCom, NSel, NSub]
    origin: paper
    source: preprint §1; journal Listing 1.5, Fig. 1, p. 6
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let price_lookup2 = fun title: Int@Seller. inr[Int@Seller] ()@Seller in
      let found = fun entry: Int@Seller + Unit@Seller. case entry of inl p => true@Seller | inr u => false@Seller in
      let price = fun entry: Int@Seller + Unit@Seller. case entry of inl p => p | inr u => 0@Seller in
      (Fun B::Proc without {Seller, Seller2}.
        fun title: Int@B with {Seller, Seller2}. fun buy_at_price: Int@B -> Bool@B with {Seller, Seller2}.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if found (price_lookup x) then
            select Seller B Continue select Seller Seller2 Disconnect
            let y = com[fun X::Proc. Int@X] Seller B (price (price_lookup x)) in
            if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let F = com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
              (fun title2: Int@Seller.
                if found (price_lookup2 title2) then
                  select Seller B Continue
                  let y' = price (price_lookup2 title2) in
                  let y = com[fun X::Proc. Int@X] Seller B y' in
                  if buy_at_price y then select B Seller Buy ()@B else select B Seller Quit ()@B
                else select Seller B Quit ()@B) in
            let title2 = com[fun X::Proc. Int@X] Seller Seller2 x in
            F title2)
      [Buyer] 1895@Buyer (fun cost: Int@Buyer. true@Buyer)
    expect:
      network: 'Buyer[()] | Seller[bot] | Seller2[bot]'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Delegate
        - Seller -> Seller2 Delegate
        - Seller -> Seller2
        - Seller -> Seller2
        - Seller2 -> Buyer Quit
    except:
      printed: {error: project, premise: PTAbsProc.1}

  - id: paper/delegation-transformer-type
    about: The transformer moves the argument to Seller2 and leaves the result at B.
    rules: [Tcom, Teq]
    origin: paper
    source: preprint §3.1; journal §3.1, p. 14
    operation: type
    program: 'Fun B::Proc without {Seller, Seller2}. com[fun X::Proc. Int@X -> Unit@B] Seller Seller2'
    expect: {type: 'forall B::Proc without {Seller, Seller2}. (Int@Seller -> Unit@B) -> Int@Seller2 -> Unit@B'}

  - id: paper/buyer-is-sender
    about: An unrestricted B may be the sender, so the communication is rejected.
    rules: [Tcom]
    origin: paper
    source: journal §3.1, pp. 14-15
    operation: type
    program: |
      (Fun B::Proc. fun f: Int@Seller -> Unit@B.
        com[fun X::Proc. Int@X -> Unit@B] Seller Seller2 f) [Seller]
    expect: {error: kind, premise: Tcom.2}

  - id: paper/buyer-is-sender-restricted
    about: With B restricted, the instantiation is rejected instead.
    rules: [TappT]
    origin: paper
    source: journal §3.1, pp. 14-15
    operation: type
    program: |
      (Fun B::Proc without {Seller, Seller2}. fun f: Int@Seller -> Unit@B.
        com[fun X::Proc. Int@X -> Unit@B] Seller Seller2 f) [Seller]
    expect: {error: kind, premise: TappT.2}
