# Make a few batches, all about the same size.
# Would it pay to make some larger than others?

def schedule(instance):
    jobs = instance["jobs"]
    largest = instance.get("maxSize", jobs)
    most = instance.get("maxBatches", jobs)

    fewest = math.ceil(jobs / largest)
    count = max(fewest, min(3, most, jobs))

    sizes = []
    for batch in range(count):
        size = (jobs - sum(sizes)) // (count - batch)
        sizes.append(size)
        show({"sizes": sizes},
             "A batch of {}.".format(size))
    return {"sizes": sizes}
