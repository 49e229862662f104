// railcss/less

export {};
