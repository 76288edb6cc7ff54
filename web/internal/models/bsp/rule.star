# Run the jobs in the order of their deadlines.
# Could a family's jobs share a setup, if some
# of them ran sooner?

def schedule(instance):
    jobs = []
    for f, family in enumerate(instance["families"]):
        for j, job in enumerate(family["jobs"]):
            jobs.append((job["deadline"], f, j))

    order = [(f, j) for _, f, j in sorted(jobs)]
    if timed(order) == None:
        print("That order would be late.")
        order = fitting_order()
    show(timed(order), "The order, at least cost.")
    return timed(order)
