format: 1
cases:
  - id: network/run-sub-renames-the-receiver
    about: A third party's sub turns the receiver's name into the sender's only once communication swaps.
    rules: [NSub]
    origin: written
    operation: network-run
    network: 'C[sub[A, B] send[B]]'
    expect: {network: 'C[send[A]]', messages: []}
    except:
      printed: {network: 'C[send[B]]', messages: []}
