// railcss/calc

export {};
