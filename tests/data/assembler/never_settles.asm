        org 0
        ds 1-size
size                            ;! after 1000 passes these have not settled: 'size'
