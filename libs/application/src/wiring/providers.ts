import { Injectable, type Abstract } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';

@Injectable()
export class Providers {
  constructor(private readonly discovery: DiscoveryService) {}

  /** Each once, though it may also stand under its port. Ask when every provider has been made. */
  extending<T>(base: Abstract<T>): T[] {
    const found = this.discovery.getProviders() as { instance: unknown }[];
    const instances = new Set(found.map(({ instance }) => instance));
    return [...instances].filter((instance): instance is T => instance instanceof base);
  }
}
