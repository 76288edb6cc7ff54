# Take the orders as they come, and start a new
# lot whenever the next one does not fit.
# Which orders would be better to take first?

def schedule(instance):
    lots = []
    room = 0
    for i, order in enumerate(instance["orders"]):
        if order["size"] > room:
            lots.append([])
            room = instance["capacity"]
        lots[-1].append(i)
        room -= order["size"]
        show({"lots": lots},
             "Room left: {}.".format(room))
    return {"lots": lots}
