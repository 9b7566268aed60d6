format: 1
cases:
  - id: witnesses/bookseller-evaluate
    about: The service sells a book to Buyer.
    rules: [AppTAbs, Com, Sel]
    origin: written
    operation: evaluate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Buyer] 1895@Buyer (fun price: Int@Buyer. true@Buyer)
    expect: {term: '()@Seller', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: witnesses/bookseller-simulate
    about: The network of the service runs in every reading.
    rules: [PTAbsProc, NCom, NSel]
    origin: written
    operation: simulate
    program: |
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc. fun title: Int@B. fun buy_at_price: Int@B -> Bool@B.
          let x = com[fun X::Proc. Int@X] B Seller title in
          let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
          if buy_at_price y then select B Seller Buy ()@Seller
          else select B Seller Quit ()@Seller
      in
      seller_service [Buyer] 1895@Buyer (fun price: Int@Buyer. true@Buyer)
    expect: {network: 'Buyer[bot] | Seller[()]', messages: [Buyer -> Seller, Seller -> Buyer, Buyer -> Seller Buy]}

  - id: witnesses/delegation-evaluate
    about: Seller2 finishes the sale that Seller began.
    rules: [AppTAbs, Com, Sel, CaseR]
    origin: written
    operation: evaluate
    program: |
      let service =
        Fun B::Proc without {Seller, Seller2}. fun title: Int@B. fun in_stock: Bool@Seller.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if in_stock then
            select Seller B Continue select Seller Seller2 Disconnect
            com[fun X::Proc. Int@X] Seller B 30@Seller
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let sale = com[fun X::Proc. Int@X -> Int@B] Seller Seller2
              (fun wanted: Int@Seller. com[fun X::Proc. Int@X] Seller B 45@Seller) in
            sale (com[fun X::Proc. Int@X] Seller Seller2 x)
      in
      service [Buyer] 1895@Buyer false@Seller
    expect:
      term: '45@Buyer'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Delegate
        - Seller -> Seller2 Delegate
        - Seller -> Seller2
        - Seller -> Seller2
        - Seller2 -> Buyer

  - id: witnesses/delegation-simulate
    about: Buyer changes its partner to Seller2; as printed there is no projection at a seller.
    rules: [PTAbsProc, PExcluded, PComSub, NSub]
    origin: written
    operation: simulate
    program: |
      let service =
        Fun B::Proc without {Seller, Seller2}. fun title: Int@B. fun in_stock: Bool@Seller.
          let x = com[fun X::Proc. Int@X] B Seller title in
          if in_stock then
            select Seller B Continue select Seller Seller2 Disconnect
            com[fun X::Proc. Int@X] Seller B 30@Seller
          else
            select Seller B Delegate select Seller Seller2 Delegate
            let sale = com[fun X::Proc. Int@X -> Int@B] Seller Seller2
              (fun wanted: Int@Seller. com[fun X::Proc. Int@X] Seller B 45@Seller) in
            sale (com[fun X::Proc. Int@X] Seller Seller2 x)
      in
      service [Buyer] 1895@Buyer false@Seller
    expect:
      network: 'Buyer[45] | Seller[bot] | Seller2[bot]'
      messages:
        - Buyer -> Seller
        - Seller -> Buyer Delegate
        - Seller -> Seller2 Delegate
        - Seller -> Seller2
        - Seller -> Seller2
        - Seller2 -> Buyer
    except:
      printed: {error: project}

  - id: witnesses/maybe-evaluate
    about: Alice announces her number and sends it.
    rules: [CaseL, Sel, Com]
    origin: written
    operation: evaluate
    program: |
      (fun z: Int@Alice + Unit@Alice.
        case z of
          inl x => select Alice Bob Just com[fun X::Proc. Int@X] Alice Bob x
        | inr y => select Alice Bob Nothing 42@Bob)
      (inl[Unit@Alice] 3@Alice)
    expect: {term: '3@Bob', messages: [Alice -> Bob Just, Alice -> Bob]}

  - id: witnesses/maybe-simulate
    about: Bob learns the branch from a label.
    rules: [PCaseMerge, MergeOffer, NSel]
    origin: written
    operation: simulate
    program: |
      (fun z: Int@Alice + Unit@Alice.
        case z of
          inl x => select Alice Bob Just com[fun X::Proc. Int@X] Alice Bob x
        | inr y => select Alice Bob Nothing 42@Bob)
      (inl[Unit@Alice] 3@Alice)
    expect: {network: 'Alice[bot] | Bob[3]', messages: [Alice -> Bob Just, Alice -> Bob]}

  - id: witnesses/send-polymorphic-evaluate
    about: The sender of a polymorphic function becomes its argument.
    rules: [Com, AppTAbs]
    origin: written
    operation: evaluate
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect: {term: '5@P', messages: [P -> Q, Q -> P]}

  - id: witnesses/send-polymorphic-simulate
    about: The sender gets the part of the receiver in exchange, and plays it.
    rules: [PTAbsProc, NCom, NBAbs]
    origin: written
    operation: simulate
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect: {network: 'P[5] | Q[bot]', messages: [P -> Q, Q -> P]}
