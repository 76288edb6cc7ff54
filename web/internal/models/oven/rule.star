# Take the largest jobs first, and start a new
# batch whenever the next one does not fit.
# Which jobs would be better baked together?

def schedule(instance):
    jobs = instance["jobs"]
    order = sorted(range(len(jobs)),
                   key=lambda j: -jobs[j]["size"])

    batches = []
    room = 0
    for j in order:
        if jobs[j]["size"] > room:
            batches.append([])
            room = instance["capacity"]
        batches[-1].append(j)
        room -= jobs[j]["size"]
        show({"batches": batches},
             "Room left: {}.".format(room))
    return {"batches": batches}
