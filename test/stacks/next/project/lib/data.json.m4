{ "power": m4_eval(2 ** 10) }
