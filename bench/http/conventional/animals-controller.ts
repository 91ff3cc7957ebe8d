import { Body, Controller, Get, Param, ParseUUIDPipe, Post, Query, Request } from '@nestjs/common';
import { Type } from 'class-transformer';
import { IsDateString, IsIn, IsInt, IsOptional, IsPositive, IsString, Max } from 'class-validator';
import { AnimalsService } from './animals-service.js';

class ListAnimalsDto {
  @Type(() => Number) @IsInt() @IsPositive() @Max(200) limit = 50;
  @IsOptional() @IsString() q?: string;
}

class RecordWeightDto {
  @IsPositive() value: number;
  @IsIn(['kg', 'g', 'lb', 'oz']) unit: string;
  @IsDateString({ strict: true }) measuredOn: string;
  @IsOptional() @IsString() time?: string;
  @IsOptional() @IsString() note?: string;
}

@Controller('api/v1')
export class AnimalsController {
  constructor(private readonly animals: AnimalsService) {}

  @Get('animals/:id')
  findOne(@Request() request, @Param('id', ParseUUIDPipe) id: string) {
    return this.animals.findOne(request.user.sub, id);
  }

  @Get('accounts/:id/animals')
  findAll(
    @Request() request,
    @Param('id', ParseUUIDPipe) id: string,
    @Query() query: ListAnimalsDto,
  ) {
    return this.animals.findAll(request.user.sub, id, query);
  }

  @Post('animals/:id/weights')
  record(
    @Request() request,
    @Param('id', ParseUUIDPipe) id: string,
    @Body() body: RecordWeightDto,
  ) {
    return this.animals.recordWeight(request.user.sub, id, body);
  }
}
