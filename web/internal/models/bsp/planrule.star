# Make all of one item, then all of the next.
# That saves setups, but may be late, and holds
# much stock. Is there a better order?

def schedule(instance):
    order = []
    for i, item in enumerate(instance["items"]):
        for t, wanted in enumerate(item["demand"]):
            order += [(i, t)] * wanted

    if timed(order) == None:
        print("That order would be late.")
        order = fitting_order()
    show(timed(order), "The order, at least cost.")
    return timed(order)
